title: History of reviews
none: There are no saved reviews in or under {folder}.
heads: {number: Review, as-of: As of, date: Committee, periods: Periods, outcome: Outcome, rating: Assigned, signed: Signed}
with-outlook: "{rating}, {outlook}"
chart:
  outcome: Scorecard-indicated outcome under {rulebook}
  rating: Rating assigned by the committee
  note: Higher is stronger. Each chart has its own scale, and spaces the reviews evenly.
signed: "On {files}, {state}."
files: "Where each is saved:"
saved: "Review {number} ({rulebook}, record {digest}): {files}"
whole: The chain of reviews is unbroken.
breaks: "**The chain of reviews is broken.**"
break:
  unlinked: Review {number} names no previous review, though there is an earlier one.
  missing: Review {number} names a previous review ({outcome}, record {digest}) that is not here, or is not intact.
  passes-over: Review {number} names review {named} as its previous one, and passes over a later one.
  misstated: What review {number} says of review {named} is not what that record says.
sign-offs: "To note about the sign-offs:"
in-file: "{file}: {fault}"
left-out: "These files are left out:"
why:
  damaged: "{file} is damaged. {reason}"
  edited: "{file} is damaged: it was edited after it was written. See where with whynotch verify."
  what-if: "{file} is a what-if."
  no-record: "{file} does not hold its record, and no intact record here has its digest."
  no-file: "{file} is missing, though its sign-offs are here."
unconfirmed: The signers' names are unconfirmed. Check them against your firm's list with --signers.
limits: Each record was checked against its digest and against itself. To check one against its rulebook, and a paper's wording, use whynotch verify.
