section: Other considerations
about: These matters come after the notching and can move a committee away from its outcome.

considerations:
  value_of_stake:
    label: Loan-to-value and value of the stake
    ask: Could the stake be sold or borrowed against in time to repay the debt, and how steady is its value?
    cite: Other Considerations, Loan-to-Value
  structure:
    label: Other structural considerations
    ask: Are the shares pledged, may they be sold, where does spare cash go, and are there cross-defaults?
    cite: Other Considerations, Other Structural Considerations
  liquidity:
    label: Liquidity
    ask: Could the holding company meet its payments and maturities if distributions came late or stopped?
    cite: Other Considerations, Liquidity
  esg:
    label: Environmental, social and governance
    ask: Is there any such risk beyond the operating company's own, and could the owners' interests part ways?
    cite: Other Considerations, ESG
