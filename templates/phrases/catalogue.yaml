encodes: "{name} encodes {source}. {about}"
extends: It builds on {name}, whose rules are included here.
extends-unrepeated: It builds on {name}, whose rules are not repeated here.
generated: This page is generated from the rulebook. For every input, threshold and formula, run {command}.
conventions: >
  A citation that names no document is to {document}. A band “X to Y” includes X and not Y. Where an exception holds,
  it takes the place of its rule.
average: An average over the years spans up to {count} of them.
digest: "Rulebook digest: {digest}."
more: and {count} more
limitations: Limitations
list:
  encoded: What is encoded
  judgements: Judgements that a case gives
  left-out: Left to judgement
  interpretations: Interpretations, where the source is silent
  typical: Typical, so applied unless the case overrides or waives it
  considerations: For the committee
head:
  section: Section
  rules: Rules
  source: Source
  judgement: Judgement
  name: Name
  decides: What the analyst decides
  reading: Reading
  used-in: Used in
  rule: Rule
  consideration: Consideration
  question: Question
