section: Other considerations
about: These matters lie outside the scorecard and can move a committee away from its outcome.

considerations:
  non_core_businesses:
    label: Non-core businesses
    ask: Does the company own, or plan to own, businesses riskier than its networks?
    cite: Other considerations, Non-Core Businesses
  liquidity:
    label: Liquidity and access to capital markets
    ask: With markets shut and dividends uncut, do cash and committed lines cover the next twelve months or more?
    cite: Other considerations, Liquidity
  management:
    label: Management strategy
    ask: Has management kept to its plans and promises, in hard times too?
    cite: Other considerations, Management Strategy
  size:
    label: Size
    ask: Is the network small enough that one event or project, or poor access to funding, could harm it?
    cite: Other considerations, Size
  government:
    label: Government policy and the sovereign
    ask: Do policy or the sovereign's own credit matter more than the scorecard's weights allow?
    cite: Other considerations, Government Policies
  esg:
    label: Environmental, social and governance
    ask: How exposed is the network to decarbonization, severe weather, pressure on bills, safety or its owners' aims?
    cite: Other considerations, ESG
  financial_controls:
    label: Financial controls
    ask: Have auditors' comments, restatements or late filings cast doubt on the accounts?
    cite: Other considerations, Financial Controls
  event_risk:
    label: Event risk
    ask: Could a recapitalization, deal, accident, cyber attack or sudden ruling weaken the network sharply?
    cite: Other considerations, Event Risk
  additional_metrics:
    label: Additional metrics
    ask: Does free cash flow, or another measure, tell a different story from the scored ratios?
    cite: Other considerations, Additional Metrics
  parental_support:
    label: Parental support
    ask: Would a parent or government help in a crisis, or does it drain the network?
    cite: Other considerations, Parental Support
  structural_subordination:
    label: Structural subordination
    ask: If this is a holding company, how far behind the operating companies' lenders do its own stand?
    cite: Other considerations, Structural Subordination
  family:
    label: Position in the corporate family
    ask: Do regulation, covenants or independent directors shield the network from the rest of its group?
    cite: Appendix B
