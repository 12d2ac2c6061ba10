annex: Annex
choose: Choose any underlined figure to see how it was reached.
what-if: "**What-if.** {changes}"
foot: "{issuer} · record {record}"
what-if-foot: WHAT-IF · {foot}
number: Page {page} of {pages}
entries: {figure: Figure, value: Value, basis: Where it comes from}
find: Find a figure
find-key: Press / from anywhere
