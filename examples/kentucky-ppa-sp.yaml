# Does a power contract with no capacity charge count as debt? Kentucky's Attorney General asked two utilities this
# about a 100 MW solar contract (Case No. 2020-00016, March 2020, question 8). They answered that it would not.
#
# S&P's ¶58 values capacity payments, and there are none, so ppa_debt is 0, as the answer says. But the answer does not
# mention ¶66, under which S&P may find a capacity price inside an all-in energy price; the rationale points this out.
# To see that reading, take the # off the three lines under each contract. A made-up price of $40 a kilowatt-year on
# 100 MW is $4 million a year, worth $42.4 million over 20 years at 7%, of which 25% is debt: $10.6 million.
# kentucky-ppa-moodys.yaml puts the same question to Moody's rules.
#
# The contract's size and recovery are from the answer. The issuer, its figures, its assessments, the implied price and
# the 20 years are made up.
issuer: Example Kentucky Utility (fictional)
methodology: sp-utilities
facts:
  regulated_utility: yes
  us_public_or_cooperative: no
  preliminary_regulatory_advantage: {value: strong/adequate, reason: Made up for this example.}
  business_strategy: {value: neutral, reason: Made up for this example.}
  regulated_share: 100%
  ppas:
    - name: Solar, 25 MW for all customers
      recovery: {value: adjustment_mechanism, reason: Recovered through the fuel adjustment clause.}
      capacity_payments: {value: [0, 0, 0, 0, 0], source: "Case No. 2020-00016, answer 8"}
      # implied_capacity_price: 40
      # contract_kw: 25000
      # contract_years: 20
    - name: Solar, 75 MW for two industrial customers
      recovery:
        value: adjustment_mechanism
        reason: The two customers repay the cost directly, which is taken to be as sure as a separate clause.
      capacity_payments: {value: [0, 0, 0, 0, 0], source: "Case No. 2020-00016, answer 8"}
      # implied_capacity_price: 40
      # contract_kw: 75000
      # contract_years: 20
years:
  2019:
    revenue: 1700
    ebitda: 720
    debt: 2600
    interest_expense: 105
    cash_interest: 100
    cash_taxes: 60
    cfo: 550
    capex: 520
    dividends: 200
    buybacks: 0
