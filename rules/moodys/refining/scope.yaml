section: Scope
about: The scorecard is built for refiners, and would mislead for a company whose main risks lie elsewhere.

inputs:
  primary_business:
    label: Main business
    cite: Scope
    help: The business that carries most of the risk, which revenue, earnings and cash flow usually show.
    judgement: no
    criteria:
      refining: Turning crude oil and other feedstocks into fuels, with or without selling them at retail.
      midstream: Gathering, piping, processing or storing oil and gas.
      minority_stakes: Nothing but minority stakes in refiners.
      other: Anything else, such as producing oil or making chemicals.

rules:
  mainly_refining:
    label: The main business is refining
    cite: Scope
    scope: primary_business == "refining"
    about: primary_business
    say: >-
      The main business is given as "{primary_business}", which this methodology does not cover. Use moodys-midstream
      for a midstream company, or moodys-minority-holdco for a holder of minority stakes. Any other business takes
      Moody's methodology for its own sector.
