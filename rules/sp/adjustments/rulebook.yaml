format: 1
id: sp-adjustments
edition: 2019
title: Ratios and Adjustments
source: "S&P Global Ratings, Guidance: Corporate Methodology: Ratios And Adjustments (April 1, 2019)"
document: S&P Ratios and Adjustments 2019
about: >-
  Takes a non-financial company from its reported figures to adjusted debt, earnings, cash flow and interest, and works
  out the credit ratios on them.
largest_figure: {at_least: 25000000, below: 1000000000000}      # outside these, suspect a slip of a thousand times
order:
  - measures
  - ratios
  - cross-checks
  - overlaps
  - overrides
  - accessible-cash
  - leases-on-balance-sheet
  - leases-off-balance-sheet
  - leases-with-short-terms
  - postretirement-benefits
  - asset-retirement
  - routine
  - principles
  - sectors
  - situational
walk:
  - adjusted_debt
  - adjusted_ebitda
  - adjusted_ffo
  - ffo_to_debt
  - debt_to_ebitda
  - ffo_cash_interest_coverage
  - ebitda_to_interest
notices:
  - >-
    This guidance gives adjusted figures and ratios, and no rating. The benchmark tables and the anchor matrix that lead
    to one are in another S&P publication.
limitations:
  - An adjustment is made only where the case gives its inputs. Whether one that was left out is material is not tested.
  - The ratios are for single years. No forecast is made, and no weighting of past and future years.
  - The source is guidance to separate criteria, and lets an analyst depart from it with a reason.
judgement_only:
  - {cite: ¶2, say: Whether a change in accounting rules calls for a change in an adjustment.}
  - {cite: ¶3, say: The best estimate of a figure that the company does not disclose.}
  - {cite: ¶5, say: Whether an event transforms the business enough to justify a one-off or pro forma adjustment.}
  - {cite: ¶6, say: Which results and cash flows belong to discontinued operations and should be left out.}
  - {cite: ¶7, say: Whether to use pro forma accounts after an acquisition or for an irregular period.}
  - {cite: ¶8–12, say: "Which subsidiaries and affiliates to consolidate in full, in proportion or not at all."}
  - {cite: ¶22, say: "Non-common shares held by a controlling owner, which fall under separate criteria."}
  - {cite: ¶25, say: Whether an item that the guidance does not name is operating or non-operating.}
  - {cite: ¶29, say: Whether an impairment is large and irregular enough to be taken out of EBIT as well.}
  - {cite: "¶36–37, ¶40–41", say: "How much cash is out of reach, for instance through exchange controls."}
  - {cite: ¶51, say: Whether a contract reported as a service is a lease in substance.}
  - {cite: ¶64, say: Whether the assumptions behind a reported asset-retirement obligation are realistic.}
  - {cite: ¶80, say: "The equity content of a hybrid, which separate criteria decide."}
  - {cite: ¶94, say: Whether an earn-out that depends on continued employment is pay and needs no adjustment.}
  - {cite: ¶98–99, say: "Whether a transaction is significant enough to adjust for, or is an accounting distortion."}
  - {cite: ¶105, say: Whether a sector adjustment applies to the company and is material.}
  - {cite: ¶122, say: "The leverage, cost, interest and tax rates that stand in for a captive's missing figures."}
  - {cite: ¶122, say: "Whether a captive's cash is within the parent's reach, and so part of accessible cash."}
  - {cite: ¶123, say: "A commodity trader's earnings keep unrealized trading gains and losses, so none is reversed."}
  - {cite: ¶124, say: "Which of a trader's charter, storage and similar commitments to count with its leases."}
  - {cite: "¶127, ¶129", say: How much of a trader's inventory passes all five tests of being readily marketable.}
  - {cite: ¶132, say: How much of a market infrastructure's cash is held for regulators or is too volatile to count.}
  - {cite: ¶135, say: The market value of timberlands.}
  - {cite: ¶137, say: "Land options and purchase commitments, which belong in forecasts and not in debt."}
  - {cite: "¶147–148, ¶181", say: "Whether to consolidate a property affiliate in proportion, in full or not at all."}
  - {cite: ¶153–156, say: Whether a streaming deal has enough features of borrowing to be treated as financing.}
  - {cite: ¶167–168, say: Whether a volumetric production payment is closer to debt or to an asset sale.}
  - {cite: ¶188, say: "Whether power contracts are material, and how much of their burden ratepayers bear."}
  - {cite: ¶179, say: Which sales of leased equipment are part of a lessor's normal turnover.}
  - {cite: ¶201, say: How much capitalized software is for sale when the accounts do not say.}
  - {cite: ¶211–226, say: Whether a tower agreement has become a true service and should stay an expense.}
  - {cite: ¶227, say: The share of a transport contract's payments that stands for owning the equipment.}
