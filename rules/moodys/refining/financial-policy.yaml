section: Financial policy
about: The risk that owners and managers are willing to take decides where debt goes next.

inputs:
  financial_policy:
    label: Financial policy
    scale: categories
    cite: Exhibit 2; Financial Policy
    help: >-
      The expected policy on debt, payouts and acquisitions, seen against the swings of refining. Weigh stated targets
      against the record of keeping them, and leave out support from a parent.
    criteria:
      Aaa: >-
        As cautious as a policy can be. Ratios barely move, and the company has publicly bound itself to very strong
        credit for the long run.
      Aa: >-
        Cautious and very consistent. Ratios are steady, a deal or payout large enough to move the rating is most
        unlikely, and the company has publicly bound itself to strong credit for the long run.
      A: >-
        Lenders know what to expect and are looked after. A deal or payout might lift debt, but not by much or for long,
        and the company is firmly set on sound credit.
      Baa: Lenders and owners are treated evenly, though borrowing for a purchase or a payout could weaken the credit.
      Ba: Owners tend to come first. Payouts, purchases or changes in funding make financial risk higher than is usual.
      B: Owners come first. Payouts, purchases or changes in funding make financial risk high.
      Caa: The policy could well force a debt restructuring under a range of economic conditions.
      Ca: The policy could well force a debt restructuring even when the economy is sound.
