title: Sign-offs
heads: {number: No., signer: Signer, role: Role, decision: Decision, time: Time (UTC)}
role: {analyst: analyst, reviewer: reviewer, chair: chair}
decision: {approved: approved, rejected: REJECTED}
superseded: "{decision}, since replaced"
name:
  listed: "{name}"
  unconfirmed: "{name} (unconfirmed)"
  not listed: "{name} (NOT LISTED)"
  expired: "{name} (KEY EXPIRED)"
  not yet valid: "{name} (KEY NOT YET VALID)"
key: Sign-off {number} was made with the key {key}.
comment: "Sign-off {number} says: “{comment}” It was made with the key {key}."
unsigned: Nobody has signed this file.
limits: Each time is the signer's own claim. A last sign-off can be removed without a trace.
faults: "The sign-offs FAIL:"
concerns: "To note:"
fault:
  unreadable: Sign-off {numbers} cannot be read, so it and any after it count for nothing. The file was edited, cut short, or saved in another encoding than UTF-8.
  signature: Sign-off {numbers} does not match its signature. It was edited, so it and any after it count for nothing.
  order: A sign-off before number {numbers} was removed, changed or moved, so it and any after it count for nothing.
  changed file: The file has changed since it was signed (sign-off {numbers}).
  another record: Sign-off {numbers} is of another record.
  not listed: "Sign-off {numbers}: the list of signers does not have {signer} with this key."
  expired: "Sign-off {numbers}: the key of {signer} had expired."
  not yet valid: "Sign-off {numbers}: the key of {signer} was not yet valid."
  unconfirmed: The names are unconfirmed, since anyone can make a key in any name. Check them against your firm's list with --signers.
  no list: Roles cannot be required without --signers. Anyone can make a key in any name, so only your firm's list of signers can show who signed.
  rejected: "{signer} rejected it as {role} (sign-off {numbers}), and that rejection stands."
  two roles: One person or one key signed in two roles (sign-offs {numbers}).
  missing role: No {role} has approved it.
state:
  unsigned: Not signed
  damaged: Sign-offs damaged
  changed: Changed since it was signed
  approved: "{role}: {name}"
  rejected: "REJECTED by {role}: {name}"
signed:
  approved: "{signer} approved {file} as {role}."
  rejected: "{signer} rejected {file} as {role}."
  kept: The sign-off is in {file}. Keep the two files together.
