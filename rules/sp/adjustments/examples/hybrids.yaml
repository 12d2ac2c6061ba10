base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶86: half of 200 reported as equity becomes debt, with half of the 12 accrued and of the 10 paid."
    set:
      goodwill: 0
      hybrids:
        - {name: Preferred, principal: 200, reported_as: equity, equity_content: intermediate,
           coupon_accrued: 12, coupon_paid: 10}
    expect:
      {adjusted_debt: 1100, adjusted_equity: 700, adjusted_interest_expense: 66, adjusted_ffo: 395, adjusted_cfo: 375,
       adjusted_dividends: 65, adjusted_dcf: 100}
  - say: "¶86: with high equity content, one reported as equity stays there."
    set:
      goodwill: 0
      hybrids:
        - {name: Preferred, principal: 200, reported_as: equity, equity_content: high,
           coupon_accrued: 12, coupon_paid: 10}
    expect: {adjusted_debt: 1000, adjusted_equity: 800, adjusted_ffo: 400}
  - say: "¶86: with none, it is all debt, and capitalization is not needed."
    set:
      hybrids:
        - {name: Preferred, principal: 200, reported_as: equity, equity_content: none,
           coupon_accrued: 12, coupon_paid: 10}
    expect: {adjusted_debt: 1200, adjusted_equity: 600, adjusted_interest_expense: 72, adjusted_ffo: 390}
  - say: "¶86: with high equity content, one reported as debt all moves to equity."
    set:
      goodwill: 0
      hybrids:
        - {name: Notes, principal: 200, reported_as: debt, equity_content: high,
           coupon_accrued: 12, coupon_paid: 10}
    expect:
      {adjusted_debt: 800, adjusted_equity: 1000, adjusted_interest_expense: 48, adjusted_ffo: 410, adjusted_cfo: 390,
       adjusted_dividends: 80, adjusted_dcf: 100}
  - say: "¶84, ¶86: with intermediate content half of it moves, and arrears of 9 are debt in full."
    set:
      goodwill: 0
      hybrids:
        - {name: Notes, principal: 200, reported_as: debt, equity_content: intermediate,
           coupon_accrued: 12, coupon_paid: 10, coupon_arrears: 9}
    expect: {adjusted_debt: 909, adjusted_interest_expense: 54, adjusted_ffo: 405}
  - say: "¶86: with none, it stays debt."
    set:
      hybrids:
        - {name: Notes, principal: 200, reported_as: debt, equity_content: none,
           coupon_accrued: 12, coupon_paid: 10}
    expect: {adjusted_debt: 1000, adjusted_interest_expense: 60}
  - say: "¶81's example: on capitalization of 1000, hybrids of 150 are eligible and 75 comes off debt."
    set:
      goodwill: 0
      debt: 600
      equity: 400
      hybrids:
        - {name: Notes, principal: 150, reported_as: debt, equity_content: intermediate,
           coupon_accrued: 0, coupon_paid: 0}
    expect: {hybrid_capitalization: 1000, hybrids_over_limit: 0, adjusted_debt: 525}
  - say: "¶81: with 200 in issue it is still 75, so 37.5% of the coupon of 16 leaves interest."
    set:
      goodwill: 0
      debt: 600
      equity: 400
      hybrids:
        - {name: Notes, principal: 200, reported_as: debt, equity_content: intermediate,
           coupon_accrued: 16, coupon_paid: 16}
    expect: {hybrids_over_limit: 50, adjusted_debt: 525, adjusted_interest_expense: 54}
    fires: [hybrid_equity_share/over-the-limit]
  - say: "¶83: 100 with no equity content uses up the limit, so only 50 of the other 100 is eligible."
    set:
      goodwill: 0
      debt: 600
      equity: 400
      hybrids:
        - {name: Notes, principal: 100, reported_as: debt, equity_content: intermediate,
           coupon_accrued: 0, coupon_paid: 0}
        - {name: Old notes, principal: 100, reported_as: debt, equity_content: none,
           coupon_accrued: 0, coupon_paid: 0}
    expect: {adjusted_debt: 575}
  - say: "¶83: a mandatory convertible of 100 is outside the limit, so debt falls by 75 + 100."
    set:
      goodwill: 0
      debt: 600
      equity: 400
      hybrids:
        - {name: Notes, principal: 150, reported_as: debt, equity_content: intermediate,
           coupon_accrued: 0, coupon_paid: 0}
        - {name: Convertible, principal: 100, reported_as: debt, equity_content: high,
           coupon_accrued: 0, coupon_paid: 0, mandatory_convertible: yes}
    expect: {adjusted_debt: 425}
  - say: "¶82: capitalization is 800 + 1000 + 100 of guarantees - (450 - 250) of goodwill; 15% of it is 255."
    set:
      goodwill: 450
      guarantees: 100
      hybrids:
        - {name: Notes, principal: 300, reported_as: debt, equity_content: intermediate,
           coupon_accrued: 0, coupon_paid: 0}
    expect: {hybrid_capitalization: 1700, adjusted_debt: 972.5}
  - say: "A hybrid with equity content is refused without the goodwill that the limit needs."
    set:
      hybrids:
        - {name: Notes, principal: 200, reported_as: debt, equity_content: intermediate,
           coupon_accrued: 0, coupon_paid: 0}
    refused: goodwill
  - say: A hybrid without its coupon is refused.
    set: {hybrids: [{name: Notes, principal: 200, reported_as: debt, equity_content: none}]}
    refused: coupon_
