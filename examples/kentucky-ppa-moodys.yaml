# Does a power contract with no capacity charge count as debt? Kentucky's Attorney General asked two utilities this
# about a 100 MW solar contract (Case No. 2020-00016, March 2020, question 8). They did not expect it to.
#
# This rulebook agrees. The cost is passed on to customers, so the contract is an operating cost: ppa_debt is 0 and the
# ratios are as they would be without it. It is the pass-through that decides this. Without it, the lack of a capacity
# charge would not settle the matter, and the analyst would have to choose a method.
# kentucky-ppa-sp.yaml puts the same question to S&P's rules.
#
# The contract's terms are from the answer. The issuer, its figures and its categories are made up.
issuer: Example Kentucky Utility (fictional)
methodology: moodys-utilities
facts:
  has_generation: yes
  business_risk: standard
  legislative_underpinnings: {value: A, reason: Made up for this example.}
  regulatory_consistency: {value: A, reason: Made up for this example.}
  recovery_timeliness: {value: Baa, reason: Made up for this example.}
  rate_sufficiency: {value: A, reason: Made up for this example.}
  market_position: {value: Baa, reason: Made up for this example.}
  generation_diversity: {value: Ba, reason: Made up for this example.}
  ppas:
    - name: Solar, 25 MW for all customers
      capacity_charge: {value: no, source: "Case No. 2020-00016, answer 8", reason: It is paid by the megawatt-hour.}
      pass_through:
        value: yes
        source: Case No. 2020-00016, answer 8
        reason: If approved, the cost comes back through the fuel adjustment clause.
    - name: Solar, 75 MW for two industrial customers
      capacity_charge: {value: no, source: "Case No. 2020-00016, answer 8", reason: It is paid by the megawatt-hour.}
      pass_through:
        value: yes
        source: Case No. 2020-00016, answer 8
        reason: The two customers repay the cost directly.
years:
  2019: {cfo_pre_wc: 560, interest_expense: 105, debt: 2600, dividends: 200, capitalization: 6400}
