format: 1
id: sp-utilities
edition: 2013
extends: sp-adjustments-2019    # which holds gas inventory (¶67–68) and securitized debt (¶69–71), the same in 2019
title: Key Credit Factors for Regulated Utilities
source: Standard & Poor's, Key Credit Factors For The Regulated Utilities Industry (November 2013)
document: S&P Utilities 2013
about: >-
  Assesses the business risk and liquidity of a regulated electric, gas or water utility, and adds purchased power and
  infrastructure renewals to the adjustments of sp-adjustments.
order:
  - industry-risk
  - regulatory-advantage
  - competitive-position
  - profitability
  - volatility-table
  - liquidity
  - measures
  - ratios
  - power-contracts
  - power-risk-factors
  - purchased-power
walk:
  - industry_risk
  - regulatory_advantage
  - competitive_position_score
  - profitability
  - volatility_table
  - liquidity_tests_met
notices:
  - >-
    These criteria give assessments and adjusted figures, and no rating. The benchmark tables and the anchor matrix that
    lead to one are in another S&P publication.
limitations:
  - >-
    The weighted competitive position score and the standard error of profitability are not mapped to categories, since
    those mappings are in S&P's Corporate Methodology.
  - The liquidity tests are the two that these criteria ease for utilities. Adequate liquidity has further conditions.
  - The general adjustments follow S&P's 2019 guidance, which is later than these criteria.
  - An adjustment is made only where the case gives its inputs. Whether one that was left out is material is not tested.
  - The ratios are for single years. No forecast is made, and no weighting of past and future years.
judgement_only:                 # besides those of sp-adjustments
  - {cite: ¶3, say: "Government support, which falls under separate criteria."}
  - {cite: ¶16, say: "Country risk, which is assessed as for any company."}
  - {cite: "¶21–28, ¶90–93", say: How the four pillars of regulation add up to a preliminary regulatory advantage.}
  - {cite: "¶29–30, ¶88–89", say: Whether the utility manages its regulator better or worse than its peers do.}
  - {cite: ¶31–37, say: "The assessment of scale, scope and diversity."}
  - {cite: ¶38–45, say: The assessment of operating efficiency.}
  - {cite: ¶46–49, say: How the level of profitability compares with that of peers.}
  - {cite: ¶52–53, say: "Whether to use regulatory accounts, or to correct returns for mergers and currency moves."}
  - {cite: ¶54–56, say: "Whether the accounts show the business fairly. Regulatory accounting is not reversed."}
  - {cite: ¶60–62, say: The risk factor of a power contract where the criteria give a range.}
  - {cite: ¶63, say: "Whether to evergreen a short contract, and the cost of new peaking capacity."}
  - {cite: ¶65, say: Whether a transmission contract stands in for generation.}
  - {cite: ¶66, say: The capacity price that an all-in energy price implies.}
  - {cite: ¶75–77, say: "The cash flow and leverage assessment, whose benchmarks are in the Corporate Methodology."}
  - {cite: "¶81–83, ¶85–87", say: "The modifiers, which are assessed as for any company."}
