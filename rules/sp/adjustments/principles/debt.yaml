section: Other debt-like obligations
about: An obligation that must be paid in cash and brings no further benefit weighs on a company as debt does.

adjustments:
  take_or_pay:
    label: Take-or-pay contracts
    cite: ¶16
    inputs:
      take_or_pay_payments:
        label: Unconditional minimum purchases in each coming year
        unit: money
        series: yes
        min: 0
        judgement: yes
        help: Only for a contract that the analyst treats as debt.
    effects:
      debt:
        value: npv(discount_rate, take_or_pay_payments)
        cite: ¶15–16
        basis: interpretation
        reason: The source gives no rate for these contracts, so they are discounted as leases are.

  redeemable_minorities:
    label: Redeemable minority interests
    cite: ¶17
    inputs:
      redeemable_minority_interest: {label: Liability for redeemable minority interests, unit: money, min: 0}
      minority_can_force_redemption: {label: Redemption is outside the company's control, unit: yes/no}
      minority_subsidiary_consolidated: {label: The subsidiary is fully consolidated, unit: yes/no}
      minority_put_very_unlikely:
        label: The minority is very unlikely to use its option
        unit: yes/no
        default: no
        needs_reason: yes
    conditions:
      outside-control:
        require: minority_can_force_redemption
        say: The company decides whether to redeem the minority interest, so it is not debt.
      consolidated:
        require: minority_subsidiary_consolidated
        say: The subsidiary is not fully consolidated, so its redeemable minority interest is not debt.
      may-be-used:
        require: not minority_put_very_unlikely
        basis: typical
        say: The analyst judges redemption very unlikely, so the minority interest is not debt.
    effects:
      debt: redeemable_minority_interest

  settlements:
    label: Structured settlements of disputes
    cite: ¶18
    inputs:
      settlement_payments: {label: Settlement payments in each coming year, unit: money, series: yes, min: 0}
      settlement_liability:
        label: Settlement liability with no known schedule
        unit: money
        min: 0
        help: Added undiscounted, on top of any settlement_payments.
    effects:
      debt:
        value: >-
          (npv(discount_rate, settlement_payments) if given(settlement_payments) else 0)
          + (settlement_liability if given(settlement_liability) else 0)
        basis: interpretation
        reason: The source discounts a settlement where it can but gives no rate, so the rate for leases is used.

  other_shares:
    label: Shares other than common stock
    cite: ¶19–21
    inputs:
      share_classes:
        label: Classes of shares other than common stock
        item: Share class
        help: Only those reported as equity. A share with a coupon or a deferrable dividend belongs under hybrids.
        fields:
          name: {label: Name, unit: text}
          share_value: {label: Value of the shares, unit: money, min: 0}
          put_option:
            label: Holder's right to sell the shares back
            names: {on_ipo_only: only on an IPO}
            judgement: no
            criteria:
              none: The holder has no put option and nothing that works like one.
              on_ipo_only: The put can be used only when the company goes public.
              other: The holder has any other put, or something with the same effect.
          equity_like:
            label: The shares pass every test of equity
            unit: yes/no
            help: >-
              They can never demand cash or cause stress, rank behind all debt, and have no coupon, maturity, cash
              redemption, covenant, default event, security or guarantee. Ranking ahead of common stock does no harm.
    rules:
      share_class_is_covered:
        label: The share class is covered by these paragraphs
        cite: ¶19–22
        each: [share_classes, year]
        when: put_option != "other"
        required: yes
        require: equity_like
        about: equity_like
        say: >-
          Shares of {share_value} fail a test of equity and have no put that makes them debt, so other criteria decide.
          Enter them under hybrids with their equity content.
      share_class_debt:
        label: Shares counted as debt
        unit: money
        cite: ¶19–20
        each: [share_classes, year]
        value: 0
        except:
          puttable:
            when: put_option == "other"
            value: share_value
            cite: ¶21
            say: The holder can put these shares to the company, so {share_value} counts as debt.
    effects:
      debt: sum(share_class_debt for share_class in share_classes)
      equity:
        value: -sum(share_class_debt for share_class in share_classes)
        basis: interpretation
        reason: The source speaks only of debt. What is added to debt leaves equity, so that capital counts it once.
