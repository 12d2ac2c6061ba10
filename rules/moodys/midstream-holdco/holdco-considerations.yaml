section: Other considerations
about: The holding company has risks of its own, on top of those of the companies it owns.

considerations:
  holdco_management:
    label: Holding company's strategy, governance and controls
    ask: Is the holding company itself well run, well overseen and reliable in its reporting?
    cite: Appendix B, Other considerations
  holdco_liquidity:
    label: Holding company's liquidity
    ask: Do receipts arrive in time for its payments, and would its reserves bridge a pause in distributions?
    cite: Appendix B, Other considerations
  distribution_outlook:
    label: Outlook for distributions
    ask: Are distributions rising or falling, and could anything block them?
    cite: Appendix B, Leverage and Coverage
  holdco_event_risk:
    label: Holding company's event risk
    ask: Could a sale, a purchase or new borrowing at the holding company weaken it at a stroke?
    cite: Appendix B, Other considerations
  holdco_support:
    label: Support for the holding company
    ask: Would its own parent, banks or a government stand behind it?
    cite: Appendix B, Other considerations
