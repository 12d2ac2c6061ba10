section: Regulatory advantage
about: Regulation decides whether a utility recovers its costs and earns its return, in full and on time.

tables:
  assessments:
    label: assessment
    scale: [strong, strong/adequate, adequate, adequate/weak, weak]

  strategy_matrix:
    label: Regulatory advantage by preliminary assessment and business strategy
    cite: Table 3
    values:
      strong: {positive: strong, neutral: strong, negative: strong/adequate, very negative: adequate}
      strong/adequate: {positive: strong, neutral: strong/adequate, negative: adequate, very negative: adequate/weak}
      adequate: {positive: strong/adequate, neutral: adequate, negative: adequate/weak, very negative: weak}
      adequate/weak: {positive: adequate, neutral: adequate/weak, negative: weak, very negative: weak}
      weak: {positive: adequate/weak, neutral: weak, negative: weak, very negative: weak}

inputs:
  preliminary_regulatory_advantage:
    label: Preliminary regulatory advantage
    scale: assessments
    cite: "¶21–28, Table 1"
    criteria:
      strong: >-
        The rules are clear and steady. All costs and a fair return come back promptly, surprises and construction are
        provided for, and the record has held through economic and political cycles.
      strong/adequate: Between strong and adequate. Regulation supports recovery well, but not in every respect.
      adequate: >-
        Regulation protects the utility only in part. Recovery can be late or incomplete, returns have been uneven, the
        utility carries the risk of big projects, and politics sometimes intrudes.
      adequate/weak: Between adequate and weak. Regulation gives some protection, but it cannot be relied on.
      weak: >-
        Regulatory protection has broken down. Decisions cannot be foreseen, costs come back late or only in part,
        returns are meagre or negative, and political interference is routine.

  business_strategy:
    label: Business strategy
    cite: "¶29–30, ¶88–89"
    criteria:
      positive: Management has a lasting record of winning better regulatory results than local peers.
      neutral: Regulatory results are much like those of peers. This is the usual case.
      negative: Management's choices bring worse recovery or returns than peers obtain.
      very negative: Management handles regulation so badly that far worse results are likely. This is rare.

rules:
  regulatory_advantage:
    label: Regulatory advantage
    scale: assessments
    cite: "¶30, Table 3"
    lookup: {of: [preliminary_regulatory_advantage, business_strategy], table: strategy_matrix}
    say: >-
      A {business_strategy} business strategy on a preliminary assessment of {preliminary_regulatory_advantage} gives a
      regulatory advantage of {regulatory_advantage}.

considerations:
  regulatory_stability:
    label: Regulatory stability
    ask: Is rate setting open to view, and has it been predictable and consistent over time?
    cite: ¶24
  tariff_setting:
    label: Tariff setting
    ask: Do tariffs cover all operating and capital costs, treat each side fairly and set incentives within reach?
    cite: ¶25
  financial_stability:
    label: Financial stability
    ask: Do costs come back promptly, even unexpected ones, and is cash flow supported during heavy construction?
    cite: ¶26
  regulatory_independence:
    label: Regulatory independence
    ask: Does the law secure the regulator's powers, and would politicians leave it alone in a crisis?
    cite: ¶27
