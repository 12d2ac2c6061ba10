# What frames a paper in every form.
summary: Summary
annex: Annex
what-if: "**What-if.** {changes}"
what-if-text: WHAT-IF. {changes}
what-if-title: "What-if: {issuer}"
what-if-flag: What-if
foot: "{issuer} · record {record}"
what-if-foot: WHAT-IF · {foot}
number: Page {page} of {pages}
entries: {figure: Figure, value: Value, basis: Where it comes from}
choose: Choose any underlined figure to see how it was reached.
find: Find a figure
find-key: Press / from anywhere
