section: Outcome before notching
about: The two scorecards can be compared only if both come from the same figures by the same rules.

rules:
  opco_override_is_dropped:
    label: The operating company's scorecard has a value that the consolidated one does not share
    each: holdings
    cite: Outcome before Notching
    when: given(case)
    warn: >-
      not all( computed(held(ebit_to_interest)), computed(held(ebit_to_interest_category)),
      computed(held(ebit_to_interest_score)), computed(held(debt_to_ebitda)), computed(held(debt_to_ebitda_category)),
      computed(held(debt_to_ebitda_score)), computed(held(rcf_to_debt)), computed(held(rcf_to_debt_category)),
      computed(held(rcf_to_debt_score)), computed(held(debt_to_capitalization)),
      computed(held(debt_to_capitalization_category)), computed(held(debt_to_capitalization_score)),
      computed(held(aicr)), computed(held(aicr_category)), computed(held(aicr_score)),
      computed(held(ffo_interest_coverage)), computed(held(ffo_interest_coverage_category)),
      computed(held(ffo_interest_coverage_score)), computed(held(net_debt_to_rab)),
      computed(held(net_debt_to_rab_category)), computed(held(net_debt_to_rab_score)),
      computed(held(net_debt_to_fixed_assets)), computed(held(net_debt_to_fixed_assets_category)),
      computed(held(net_debt_to_fixed_assets_score)), computed(held(ffo_to_net_debt)),
      computed(held(ffo_to_net_debt_category)), computed(held(ffo_to_net_debt_score)), computed(held(rcf_to_net_debt)),
      computed(held(rcf_to_net_debt_category)), computed(held(rcf_to_net_debt_score)),
      computed(held(cfo_interest_coverage)), computed(held(cfo_interest_coverage_category)),
      computed(held(cfo_interest_coverage_score)), computed(held(cfo_to_debt)), computed(held(cfo_to_debt_category)),
      computed(held(cfo_to_debt_score)), computed(held(cfo_less_dividends_to_debt)),
      computed(held(cfo_less_dividends_to_debt_category)), computed(held(cfo_less_dividends_to_debt_score)),
      computed(held(net_debt)), computed(held(rcf)), computed(held(financial_policy_score)),
      computed(held(preliminary_score)), computed(held(score)))
    say: >-
      The operating company's case supplies or overrides a ratio or score that is worked out afresh on consolidated
      figures. Part of the gap between the two outcomes may come from that. Adjust the underlying figures instead, or
      use adjustment_notches.
