# From reported to adjusted amounts.
title: Reported to adjusted, {period} ({money})
title-continued: Reported to adjusted, {period}, continued ({money})
reported: Reported
adjustment: "{label} ({cite})"
entry: "{label} (analyst's entry)"
stated: Difference to the analyst's own total
total: Total adjustments
adjusted: Adjusted
not-given: n/a
notes:
  citations: Citations are to {document} unless another document is named.
  not-given: "n/a: the case does not give the reported amount, so only the adjustments can be shown."
  rounding: The exact amounts add up; the rounded ones may differ in the last digit.
largest: Effect on {measure}
unchanged: The figures of {issuer} for {period} stand as reported.
come-to-nothing:
  one: "The figures of {issuer} for {period} stand as reported: the adjustment for {adjustments} comes to nothing."
  other: "The figures of {issuer} for {period} stand as reported: the adjustments for {adjustments} come to nothing."
changed:
  one: "One adjustment changes the figures of {issuer} for {period}: {adjustments}."
  other: "{several} change the figures of {issuer} for {period}: {adjustments}."
changed-by-many: "{several} change the figures of {issuer} for {period}."
with-stated: For {period}, the adjustments of {issuer} and the totals that the analyst states take {moves}.
move: "{measure} from {reported} to {adjusted}"
moves:
  one: It takes {moves}.
  other: Together they take {moves}.
effects:
  this: the adjustment
  named: the adjustment for **{label}**
  entry: the analyst's entry **{label}**
  added: "{amount} to {measures}"
  taken: "{amount} from {measures}"
  adds: For {period} {subject} adds {added}.
  takes: For {period} {subject} takes {taken}.
  both: For {period} {subject} adds {added}. It takes {taken}.
  nothing: For {period} {subject} comes to nothing.
