base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶43: cash of 300, less 50 out of reach, is netted."
    set: {cash: 300, inaccessible_cash: 50, sponsor_owned: no, business_risk_profile: fair}
    expect: {adjusted_debt: 750}
  - say: "¶38: a sponsor's company nets none."
    set: {cash: 300, inaccessible_cash: 50, sponsor_owned: yes, business_risk_profile: strong}
    expect: {adjusted_debt: 1000}
    fires: [cash_netted/sponsor]
  - say: "¶38–39: a sponsor's weak business nets its 20 in escrow once."
    set: {cash: 300, sponsor_owned: yes, business_risk_profile: weak, escrowed_cash: 20}
    expect: {adjusted_debt: 980}
  - say: "¶38: nor does a weak business."
    set: {cash: 300, inaccessible_cash: 50, sponsor_owned: no, business_risk_profile: weak}
    expect: {adjusted_debt: 1000}
  - say: "¶38–39: a vulnerable business still nets 80 earmarked and 20 in escrow."
    set:
      {cash: 300, inaccessible_cash: 50, sponsor_owned: no, business_risk_profile: vulnerable, escrowed_cash: 20,
       earmarked_cash: {value: 80, reason: Raised to repay the March bond.}}
    expect: {adjusted_debt: 900}
  - say: "¶125: a weak commodity trader nets only its 20 in escrow."
    set:
      {cash: 300, inaccessible_cash: 0, sponsor_owned: no, business_risk_profile: fair, escrowed_cash: 20,
       commodity_trader: yes, weak_trader: yes}
    expect: {adjusted_debt: 980}
    fires: [cash_netted/weak-trader]
  - say: A trader's cash is not netted until its position is assessed.
    set: {cash: 300, inaccessible_cash: 0, sponsor_owned: no, business_risk_profile: fair, commodity_trader: yes}
    refused: weak_trader
  - say: More cash out of reach than there is, is refused.
    set: {cash: 300, inaccessible_cash: 301, sponsor_owned: no, business_risk_profile: fair}
    refused: exceed cash
  - say: Cash without the facts that decide whether to net it is refused.
    set: {cash: 300, inaccessible_cash: 0}
    refused: sponsor_owned
  - say: A company that is no trader cannot be a weak one.
    set: {cash: 300, commodity_trader: no, weak_trader: yes}
    refused: not a commodity trader
