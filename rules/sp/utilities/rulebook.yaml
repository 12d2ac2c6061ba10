format: 1
id: sp-utilities
edition: 2013
extends: sp-adjustments-2019
omit: [power_contracts_outside_leases]      # purchased-power.yaml takes its place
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
judgement_only:
  - {cite: ¶3, say: "Government support, which falls under separate criteria."}
  - {cite: ¶16, say: "Country risk, which is assessed as for any company."}
  - {cite: ¶17–18, say: The competitive position category that the weighted score and profitability lead to.}
  - {cite: "¶21–28, ¶90–93", say: How the four pillars of regulation add up to a preliminary regulatory advantage.}
  - {cite: "¶29–30, ¶88–89", say: Whether the utility manages its regulator better or worse than its peers do.}
  - {cite: ¶31–37, say: "The assessment of scale, scope and diversity."}
  - {cite: ¶38–45, say: The assessment of operating efficiency.}
  - {cite: ¶46–49, say: How the level of profitability compares with that of peers.}
  - {cite: ¶52–53, say: "Whether to use regulatory accounts, or to correct returns for mergers and currency moves."}
  - {cite: ¶54, say: Every judgement that sp-adjustments lists for the general adjustments.}
  - {cite: ¶54–56, say: "Whether the accounts show the business fairly. Regulatory accounting is not reversed."}
  - {cite: ¶59, say: How a contract that starts later weighs on projected ratios.}
  - {cite: ¶60–62, say: The risk factor of a power contract where the criteria give a range.}
  - {cite: ¶63, say: "Whether to evergreen a short contract, and the cost of new peaking capacity."}
  - {cite: ¶65, say: Whether a transmission contract stands in for generation.}
  - {cite: ¶66, say: The capacity price that an all-in energy price implies.}
  - {cite: ¶73, say: Whether the evidence is good enough to leave part of renewals expenditure capitalized.}
  - {cite: ¶75–77, say: "The cash flow and leverage assessment, whose benchmarks are in the Corporate Methodology."}
  - {cite: ¶78, say: "Whether operations are low in risk, credit measures stable and funding costs low."}
  - {cite: "¶81–83, ¶85–87", say: "The modifiers, which are assessed as for any company."}
