section: Other considerations
about: These matters are outside the scorecard, and may lead a committee away from the indicated outcome.

considerations:
  management_strategy:
    label: Management strategy
    ask: Has management carried out its plans and kept its word, in hard times too?
    cite: Other considerations, Management Strategy
  esg:
    label: Environmental, social and governance
    ask: Do environmental or social risks, or weak governance, go beyond what the business profile reflects?
    cite: Other considerations, Environmental, Social and Governance Considerations
  acquisition_strategy:
    label: Investment and acquisitions
    ask: Are more deals or buy-backs likely, do they fit, and how soon would leverage return to its target?
    cite: Other considerations, Investment and Acquisition Strategy
  financial_controls:
    label: Financial controls
    ask: Do restatements, late filings or the auditor's remarks cast doubt on the accounts?
    cite: Other considerations, Financial Controls
  liquidity:
    label: Liquidity
    ask: Would cash, committed lines and covenants hold with thin margins, dear crude and peak letters of credit?
    cite: Other considerations, Liquidity
  event_risk:
    label: Event risk
    ask: Could a deal, a recapitalization, an accident, a lawsuit or a cyber attack weaken the company at a stroke?
    cite: Other considerations, Event Risk
  parental_support:
    label: Parental support
    ask: Would a parent or a government owner help in a crisis, or does it drain cash or hold prices down?
    cite: Other considerations, Parental Support
  institutional_support:
    label: Other institutional support
    ask: Is the company so important to its economy that banks or the state would step in?
    cite: Other considerations, Other Institutional Support
  business_diversification:
    label: Business diversification
    ask: Do sizeable businesses upstream or downstream of refining steady its cash flow?
    cite: Other considerations, Business Diversification
