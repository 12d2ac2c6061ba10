section: Other considerations
about: These matters are outside the scorecard, and may lead a committee away from the indicated outcome.

considerations:
  management_strategy:
    label: Management strategy
    ask: Has management carried out its plans and kept its word, in hard times too?
    cite: Other considerations, Management Strategy
  financial_controls:
    label: Financial controls
    ask: Do restatements, late filings or the auditor's remarks cast doubt on the accounts?
    cite: Other considerations, Financial Controls
  liquidity:
    label: Liquidity
    ask: Do cash and bank lines cover near-term needs, after distributions and any debt raised for acquisitions?
    cite: Other considerations, Liquidity
  general_partner:
    label: General partner
    ask: Does a general partner need the distributions to service its own debt, and how do the two look together?
    cite: Other considerations, Rating General Partners
  partly_owned_subsidiaries:
    label: Partly owned subsidiaries
    ask: Do minority holders, or debt at partly owned companies, have first call on cash that the accounts include?
    cite: Other considerations, Non-wholly Owned Subsidiaries
  additional_metrics:
    label: Additional metrics
    ask: Does free cash flow, or another measure outside the scorecard, change the picture?
    cite: Other considerations, Additional Metrics
  event_risk:
    label: Event risk
    ask: Could a deal, a recapitalization, an accident, a lawsuit or a cyber attack weaken the company at a stroke?
    cite: Other considerations, Event Risk
  regulation:
    label: Regulation
    ask: Could new rules, on carbon above all, restrict operations, add cost or cut demand faster than the figures show?
    cite: Other considerations, Regulatory Considerations
  esg:
    label: Environmental, social and governance
    ask: Do the carbon transition, social issues or weak governance threaten volumes, customers or reputation?
    cite: Other considerations, Environmental, Social and Governance Considerations
  parental_support:
    label: Parental support
    ask: Would a parent or a government owner help in a crisis, or does it drain cash?
    cite: Other considerations, Parental Support
  institutional_support:
    label: Other institutional support
    ask: Is the company so important to its economy that banks or the state would step in?
    cite: Other considerations, Other Institutional Support
