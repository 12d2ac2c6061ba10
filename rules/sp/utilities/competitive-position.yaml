section: Competitive position
about: For a utility, regulation takes the place of competitive advantage and outweighs size and efficiency together.

inputs:
  scale_scope_diversity:
    label: Scale, scope and diversity
    scale: assessments
    cite: ¶31–37
    criteria:
      strong: >-
        Many customers, mostly homes and small businesses, under several regulators that are at least adequate or one
        that is better than that. No single plant or supplier is critical.
      strong/adequate: Large or varied enough in customers, territories and suppliers to bear shocks better than peers.
      adequate: Neither clearly better nor clearly worse placed than peers to withstand a shock.
      adequate/weak: Small or narrow enough in customers, territories or suppliers to bear shocks less well than peers.
      weak: >-
        Few or concentrated customers in a narrow economy, one territory with adequate or adequate/weak regulation,
        or reliance on one plant or supplier that is hard to replace.

  operating_efficiency:
    label: Operating efficiency
    scale: assessments
    cite: ¶38–45
    criteria:
      strong: >-
        Safe, reliable and ready for environmental rules. Costs stay within what the regulator allows, and projects
        nearly always finish on time and on budget.
      strong/adequate: Better than peers on most of safety, reliability, cost control and project delivery.
      adequate: >-
        Safe, and meets most service and cost targets, with costs like those of peers. Coming environmental rules may
        stretch it.
      adequate/weak: >-
        Worse than peers on some of safety, reliability, cost control and project delivery, or stretched by a large and
        complex capital program.
      weak: >-
        Poor safety or service, trouble with current environmental rules, spending above allowances, or projects that
        overrun.

rules:
  competitive_position_score:
    label: Weighted competitive position score (1 is the strongest)
    unit: points
    cite: ¶19–20
    min: 1
    max: 5
    value: >-
      60% * rank(regulatory_advantage, assessments)
      + 20% * rank(scale_scope_diversity, assessments)
      + 20% * rank(operating_efficiency, assessments)
    say: >-
      On a scale from 1 (strong) to 5 (weak), the three components give a weighted score of
      {competitive_position_score}. The table that turns it into a category is in another S&P publication.
