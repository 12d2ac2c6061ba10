# From reported to adjusted figures under S&P's rules: eight adjustments, and the table that reconciles them.
#
# The company, its figures and the documents named as sources are all made up.
issuer: Example Power & Light (fictional)
methodology: sp-utilities
as_of: 2025-03-31
facts:
  regulated_utility: yes
  us_public_or_cooperative: no
  preliminary_regulatory_advantage:
    value: strong/adequate
    reason: Rates are set on a forecast year and fuel is passed through, but construction earns no cash return.
  business_strategy: {value: neutral, reason: Its last three rate cases ended much as its neighbors' did.}
  scale_scope_diversity: {value: adequate, reason: "A million customers, mostly homes, all in one state."}
  operating_efficiency: {value: strong/adequate, reason: Outages and costs have stayed within the regulator's targets.}
  business_risk_profile: {value: strong, reason: A regulated monopoly with supportive regulation.}
  regulated_share: {value: 97%, source: "Annual report 2024, note 18"}
  cost_of_service: yes
  margins_distorted: no
  sponsor_owned: no
  tax_rate: {value: 25%, source: "Annual report 2024, note 9"}
  liquidity_sources: {value: 2150, source: Treasury forecast for 2025}
  liquidity_uses: {value: 1720, source: Treasury forecast for 2025}
  forecast_ebitda: {value: 1450, source: Treasury forecast for 2025}
  covenant_headroom: {value: 35%, source: "Credit agreement, section 7"}
  leases_exclude_ppas: {value: yes, source: "Annual report 2024, note 8"}
  ppas:
    - name: Gas plant tolling agreement
      capacity_payments: {value: [80, 80, 80, 80, 80], source: "Annual report 2024, note 15"}
      capacity_payments_thereafter: {value: 560, source: "Annual report 2024, note 15"}
      capacity_payment_this_year: {value: 80, source: "Annual report 2024, note 15"}
      recovery: {value: adjustment_mechanism, reason: A separate clause recovers all prudent capacity costs.}
years:
  2023:                         # only what the averages of 2024 need
    operating_lease_liabilities: {value: 130, source: "Annual report 2024, note 8"}
    common_equity: {value: 4500, source: "Annual report 2024, balance sheet"}
  2024:
    revenue: {value: 3900, source: "Annual report 2024, income statement"}
    ebitda:
      parts:
        - {label: Operating income, value: 840, source: "Annual report 2024, income statement"}
        - {label: Depreciation and amortization, value: 560, source: "Annual report 2024, income statement"}
    depreciation: {value: 560, source: "Annual report 2024, income statement"}
    ebit: {value: 840, source: "Annual report 2024, income statement"}
    interest_expense: {value: 270, source: "Annual report 2024, income statement"}
    net_income: {value: 437, source: "Annual report 2024, income statement"}
    debt:
      parts:
        - {label: First mortgage bonds, value: 5000, source: "Annual report 2024, note 6"}
        - {label: Junior subordinated notes, value: 500, source: "Annual report 2024, note 6"}
        - {label: Storm recovery bonds, value: 400, source: "Annual report 2024, note 7"}
        - {label: Commercial paper, value: 300, source: "Annual report 2024, balance sheet"}
    equity: {value: 4700, source: "Annual report 2024, balance sheet"}
    common_equity: {value: 4700, source: "Annual report 2024, balance sheet"}
    total_assets: {value: 15200, source: "Annual report 2024, balance sheet"}
    deferred_taxes: {value: 1600, source: "Annual report 2024, balance sheet"}
    goodwill: {value: 300, source: "Annual report 2024, balance sheet"}
    cash_interest: {value: 260, source: "Annual report 2024, cash flow statement"}
    cash_taxes: {value: 70, source: "Annual report 2024, cash flow statement"}
    cfo: {value: 1080, source: "Annual report 2024, cash flow statement"}
    capex: {value: 1250, source: "Annual report 2024, cash flow statement"}
    dividends: {value: 280, source: "Annual report 2024, cash flow statement"}
    buybacks: {value: 0, source: "Annual report 2024, cash flow statement"}
    authorized_roe: {value: 9.8%, source: Rate order of 2023}

    cash: {value: 140, source: "Annual report 2024, balance sheet"}
    inaccessible_cash: {value: 20, source: "Annual report 2024, note 1", reason: Customer deposits.}

    operating_lease_liabilities: {value: 150, source: "Annual report 2024, note 8"}
    operating_lease_cost: {value: 36, source: "Annual report 2024, note 8"}
    operating_lease_rate: {value: 5%, source: "Annual report 2024, note 8"}

    benefit_obligations: {value: 1500, source: "Annual report 2024, note 11"}
    benefit_plan_assets: {value: 1180, source: "Annual report 2024, note 11"}

    hybrids:
      - name: Junior subordinated notes due 2082
        principal: {value: 500, source: "Annual report 2024, note 6"}
        reported_as: debt
        equity_content: {value: intermediate, reason: "Deeply subordinated, and coupons can be deferred for ten years."}
        coupon_accrued: {value: 30, source: "Annual report 2024, note 6"}
        coupon_paid: {value: 30, source: "Annual report 2024, note 6"}

    capitalized_interest: {value: 25, source: "Annual report 2024, note 4"}
    capitalized_interest_in_capex: {value: 25, source: "Annual report 2024, note 4"}

    securitized_debt: {value: 400, source: "Annual report 2024, note 7", reason: Bonds that funded storm repairs.}
    securitized_interest: {value: 16, source: "Annual report 2024, note 7"}
    securitized_principal: {value: 34, source: "Annual report 2024, note 7"}
    recovery_mandated: {value: yes, source: Financing order of 2021}
    charge_irrevocable: {value: yes, source: Financing order of 2021}
    charge_trued_up: {value: yes, source: Financing order of 2021}
    shortfall_reserve: {value: yes, source: Financing order of 2021}

    manual_adjustments:
      - name: Pipeline service contract
        on_debt: {value: 60, source: "Annual report 2024, note 15"}
        reason: The utility is the pipeline's only user and must pay whether or not gas flows, as under a lease.
committee:
  considerations:
    regulatory_stability: Hearings are public, and the method of setting rates has not changed in fifteen years.
    tariff_setting: Operating and capital costs are recovered in full, and incentives are small.
    financial_stability: Fuel and storm costs come back promptly, but construction is funded only once in service.
    regulatory_independence: The commission's powers are in statute, and its members serve fixed terms.
