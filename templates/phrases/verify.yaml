# The answer to `verify`. It is always given in these words, whatever house style it is asked to compare with.
recorded:
  issuer: Recorded issuer
  outcome: Recorded outcome
  rating: Rating assigned by the committee
  digest: Recorded digest
  stated-digest: Stated digest
  release: Written by
  beside: Record read from
release: whynotch {release}
marked-what-if: This paper is marked as a WHAT-IF, not the case as given.
points: "The record's points for review:"
no-points: The record has no points for review.
heads: {check: Check, result: Result, finding: What it found}
title: {digest: Digest, steps: Steps, rulebook: Rulebook, references: References, page: Page}
status: {passed: passed, not compared: NOT COMPARED, changed: CHANGED, not run: NOT RUN, failed: FAILED}
faults: "Where the {title} check found a difference:"
more: There are {count} more.

digest:
  intact: The content matches its digest.
  edited: "The content does not match its digest: something was edited after it was written."
steps:
  follow: Each of its {steps} steps follows from its own recorded formula and inputs.
  contradict: The record contradicts itself.
  damaged: The record is too damaged to replay.
rulebook:
  same:
    one: The {books} gives the same record, on {matchers}.
    other: The {books} give the same record, on {matchers}.
  no-effect: "The installed {subject} is not the one that made this record. The change has no effect here: it gives the same record, on {matchers}."
  unreadable: It needs a record that can be read.
  unknown-release: The record says that release {subject} wrote it. This release knows of none so named. If there is one, install it or a later one.
  not-installed: The rulebook {subject} is not installed. Name its folder with --rules.
  not-released: The record says that release {release} wrote it, but that release had no {subject} with the recorded digest. If your firm kept a copy of its own, name its folder with --rules.
  refuses: The rulebook that the record names refuses the record's case.
  matchers-disagree: "The two matchers disagree on this case. That is a fault of whynotch: report it."
  edited: The rulebook is the one that the record names, yet the record's own case gives another record. It was edited.
  edited-outcome: The rulebook is the one that the record names, yet the record's own case gives another record. It was edited. The outcome is recorded as {outcome}, and should be {fresh}.
  changed: The installed {subject} is not the one that made this record, and gives another. Name the folder of an archived copy with --rules. {effect}
  changed-refuses: The installed {subject} is not the one that made this record. It refuses the record's case.
  changed-inputs: The installed {subject} is not the one that made this record. Besides, the record's inputs are not those of its own case.
book:
  installed: installed {name}
  released: "{name} of release {release}"
  own: "{name} in {folder}"
matchers:
  one: the built-in matcher, the only one installed
  other: both matchers
references:
  same: What it says of its previous review and peers is what their own records say.
  not-found: "What it says of its previous review and peers is under its digest, but was not compared with these, whose records were not found: {subject}."
  misstated: What it says of its previous review or a peer is not what that record says.
page:
  same: Written again from its record, the paper comes out the same.
  same-house: Written again from its record in the house style in {subject}, the paper comes out the same. A house style can say anything, so read the recorded outcome above too.
  house-style: The paper is in a house style, which was not supplied, so its wording was not compared with its record. Name the style's folder with --templates.
  earlier-release: Release {subject} wrote this paper, so its wording was not compared with its record. Whether it is in a house style was not checked either.
  no-record: This form does not hold its record, and no record with its digest is beside it, so its wording was not compared. A sign-off covers only its bytes and the digest that it states.
  unsound: It can be written again only from a record that passes the other checks.
  edited: The page around the record was edited.
  stamp: The lines that say which record and release this paper is from are missing, or do not agree with its record.
  differs: Written again from its record, the paper comes out differently. It was edited or saved afresh, or it is in a house style that it does not declare.
  differs-house: Written again from its record in the house style in {subject}, the paper comes out differently. It was edited or saved afresh, or it is in another house style.

in-alternative: In the alternative “{name}”. {finding}
finding:
  damage: "{subject}"
  refusal: "{subject}"
  two-values: "{subject} is written as {stated} in one place and {found} in another."
  failed-check: The check {subject} failed, so the case would have been refused.
  wrong-rule: "The rule used for {subject} does not apply: see {found}."
  no-value: "{subject} is recorded as {stated}, but its formula has no value: {found}."
  wrong-value: "{subject} is recorded as {stated}, but its formula and inputs give {found}."
  top: The {subject} at the top of the record is {stated}, but the rest of the record gives {found}.
  methodology: The case asks for {found}, but the record applies {stated}.
  listed: The list of values has {stated} for {subject}, but the step has {found}.
  unlisted: The list of values leaves out {subject}.
  weight: The weight shown for {subject} is not the one that was used.
  differs: "{subject}: the record has “{stated}”; worked afresh, “{found}”."
  lacking: "{subject}: the record has nothing; worked afresh, “{found}”."
  added: "{subject}: the record has “{stated}”; worked afresh, nothing."
  no-seal: The page's seal is missing or damaged, so its text cannot be trusted. It was edited or saved afresh.
  text: The page's text was edited {subject}.
  markup: The page's markup, which can hide or restyle text, was edited {subject}.
  moved: A part of the page was removed, repeated or moved.
  no-record: The page has no readable record to compare its figures with.
  figure: The page shows {stated} for {found} {subject}, which is not the record's value.
  line: Line {subject} has “{stated}”; written again, “{found}”.
  part: Its part {subject} differs.
place:
  top: above its first heading
  record: in or after its embedded record
  heading: under the heading “{heading}”
  subheading: under the heading “{heading}” in “{section}”

today:
  rules: today's rules
  own-rules: the rules in {folder}
  same: Under {rules}, the case gives the same record.
  same-figures: Under {rules}, every figure that the record holds is the same.
  same-outcome: Under {rules}, the outcome is still {outcome}.
  outcome-other: "**THE OUTCOME WOULD BE DIFFERENT.** The record has {was}. Under {rules}, its case gives {now}."
  outcome-lower:
    one: "**THE OUTCOME WOULD BE DIFFERENT.** The record has {was}. Under {rules}, its case gives {now}, 1 notch lower."
    other: "**THE OUTCOME WOULD BE DIFFERENT.** The record has {was}. Under {rules}, its case gives {now}, {count} notches lower."
  outcome-higher:
    one: "**THE OUTCOME WOULD BE DIFFERENT.** The record has {was}. Under {rules}, its case gives {now}, 1 notch higher."
    other: "**THE OUTCOME WOULD BE DIFFERENT.** The record has {was}. Under {rules}, its case gives {now}, {count} notches higher."
  other-figures: "**FIGURES WOULD BE DIFFERENT.** Under {rules}, the record's case gives other results."
  refused: "**THE CASE WOULD BE REFUSED** under {rules}:"
  none: no outcome
  corrections: "The difference starts here:"
  correction: "{label} [{fact}] is {was} in the record, and would be {now}."
  rule: "Rule {rule} ({citation}): {formula}."
  rule-was: "The record used {rule}: {formula}."
  stated: It is not worked out by a rule.
  doubts: "These would be points for review too:"
  see: "To see every difference, rate the record again and compare the two with: whynotch diff"

verdict:
  verified: Verified. This shows that the record is sound, not who wrote it or that its inputs are true.
  signed: Verified. The record is sound and its sign-offs hold. This does not show that its inputs are true.
  approved: Verified, and approved in each role required ({roles}). This does not show that its inputs are true.
  record-only: The record is verified, but the paper's wording was not compared with it. Rely on the recorded outcome and points for review, and not on the paper.
  bytes-only: The file is as it was signed. Its record is not here, so nothing in it was checked.
  roles-met: It is approved in each role required ({roles}).
  but-today: Its case would not come out the same today.
  but-two-roles: One person or key signed in two roles.
  but-references: Not all that it says of its previous review and peers could be checked.
  rejected: "**A rejection stands, so it is not approved.**"
  failed: NOT VERIFIED. Do not rely on this record.
  page-failed: NOT VERIFIED. Do not rely on this paper. Its record is sound.
  unconfirmed: NOT VERIFIED. The record agrees with itself, but only the rulebook and release that made it can confirm it.
  not-approved: NOT VERIFIED. The sign-offs do not hold, or are not the ones required.
