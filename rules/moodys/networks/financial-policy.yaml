section: Financial policy
about: Steady cash flow lets a network borrow heavily, so much depends on how far its owners choose to.

inputs:
  financial_policy:
    label: Financial policy
    scale: categories
    cite: Exhibit 2; Financial Policy
    help: >-
      Baa or better generally needs owners whose conduct raises little or no concern. High leverage or an opaque policy
      typically means Ba or worse.
    criteria:
      Aaa: >-
        Policy has long been extremely cautious, with debt low for the industry and very steady ratios, and this should
        last. The company has publicly promised to keep the highest credit quality.
      Aa: >-
        Policy has long been cautious, with debt below the industry's and steady ratios, and this should last. The
        company has publicly promised very high credit quality.
      A: >-
        Policy has been cautious for many years, with moderate debt and even treatment of owners and lenders. Harmful
        payouts or deals are unlikely, and the company is firmly committed to high credit quality.
      Baa: >-
        Policy has been cautious, with debt near the industry's, even treatment of owners and lenders, and firm ratio
        targets. There is some risk that payouts or deals will weaken the company.
      Ba: >-
        Owners tend to come first, and debt is above average without being extreme. They seek payouts and deals, but
        stop short of risking stability.
      B: >-
        Policy has been aggressive, or is expected to favor owners with high debt that leaves lenders a modest cushion.
        Or payouts and deals create high risk.
      Caa: Debt is kept far too high, to lenders' harm, or a restructuring is a real prospect.
