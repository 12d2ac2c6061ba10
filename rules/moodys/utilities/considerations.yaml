section: Other considerations
about: These matters lie outside the scorecard and can move a committee away from its outcome.

considerations:
  liquidity:
    label: Liquidity and access to capital markets
    ask: With markets shut and dividends uncut, do cash and committed lines cover the next twelve months or more?
    cite: Other Rating Considerations, Liquidity
  management:
    label: Management quality and financial policy
    ask: Does management deliver its plans, and do dividends leave the regulatory equity ratio intact?
    cite: Other Rating Considerations, Management Quality
  size:
    label: Size, disasters, customers and construction
    ask: Is one storm, one industry or one project large enough to harm a utility of this size?
    cite: Other Rating Considerations, Size
  government:
    label: Government policy and the sovereign
    ask: Could energy, environmental or tax policy, or the sovereign's own credit, hold the utility back?
    cite: Other Rating Considerations, Government Policies
  diversified_operations:
    label: Diversified operations
    ask: Do non-utility businesses add risk that calls for a lower rating or a second methodology?
    cite: Other Rating Considerations, Diversified Operations
  event_risk:
    label: Event risk
    ask: Could a merger, sale, lawsuit or large payout weaken the utility suddenly?
    cite: Other Rating Considerations, Event Risk
  governance:
    label: Corporate governance
    ask: Do the board, pay incentives, related-party dealings or owners give cause for concern?
    cite: Other Rating Considerations, Corporate Governance
  acquisitions:
    label: Investment and acquisition strategy
    ask: How much appetite is there for deals and buy-backs, and how soon would leverage recover after one?
    cite: Other Rating Considerations, Investment and Acquisition Strategy
  financial_controls:
    label: Financial controls
    ask: Have restatements or late filings cast doubt on the accounts?
    cite: Other Rating Considerations, Financial Controls
  family:
    label: Position in the utility family
    ask: How freely does cash move between affiliates, and does the parent's debt or a ring-fence change the picture?
    cite: Appendix B
  purchased_power:
    label: Power purchase agreements
    ask: Whether or not they count as debt, do contract prices, spare capacity or default terms add risk?
    cite: Appendix E
