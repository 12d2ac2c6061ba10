section: Hybrid capital
about: A hybrid counts as equity only as far as it can absorb losses, and only up to a share of capitalization.

inputs:
  hybrid_limit:
    label: Limit on hybrids as a share of capitalization
    unit: percent
    min: 0
    max: 100%
    default: 15%
    basis: interpretation
    reason: The limit is set in separate criteria. This is the one that the source assumes in its example.
    cite: ¶81
  goodwill: {label: Goodwill, unit: money, each: year, min: 0, cite: ¶82}

tables:
  equity_content_shares:
    label: Share of a hybrid that is equity
    cite: ¶80
    values: {high: 100%, intermediate: 50%, none: 0%}

adjustments:
  hybrid_capital:
    label: Hybrid capital instruments
    cite: ¶80–86
    inputs:
      hybrids:
        label: Hybrid instruments
        item: Hybrid
        fields:
          name: {label: Name, unit: text}
          principal: {label: Principal, unit: money, min: 0}
          reported_as: {label: Reported as, choices: [debt, equity]}
          equity_content: {label: Equity content, choices: [high, intermediate, none], judgement: yes}
          coupon_accrued: {label: Interest or dividends accrued in the year, unit: money, min: 0}
          coupon_paid: {label: Interest or dividends paid in the year, unit: money, min: 0}
          coupon_arrears:
            label: Unpaid interest or dividends not in reported debt
            unit: money
            min: 0
            default: 0
            cite: "¶80, ¶84"
          mandatory_convertible: {label: Must convert into shares, unit: yes/no, default: no, cite: ¶83}

    rules:
      excess_goodwill:
        label: Goodwill above 10% of adjusted assets
        unit: money
        cite: ¶82
        value: max(goodwill - 10% * (total_assets + sum(effects(total_assets, captive_finance))), 0)
        except:
          no-goodwill: {ordinary: yes, when: goodwill == 0, value: 0, say: There is no goodwill to deduct from capitalization.}

      hybrid_capitalization:
        label: Capitalization for the limit on hybrids
        unit: money
        cite: ¶82
        basis: interpretation
        reason: >-
          The source takes hybrids out of equity and adds them back as reported. Each is counted once, where the
          accounts show it, and a captive finance unit stays consolidated.
        value: >-
          equity + sum(effects(equity, hybrid_capital, captive_finance))
          + debt + sum(effects(debt, hybrid_capital, captive_finance))
          - excess_goodwill

      hybrids_counted:
        label: Hybrids that count towards the limit
        unit: money
        cite: ¶83
        value: sum((0 if mandatory_convertible else principal) for hybrid in hybrids)

      hybrids_seeking_credit:
        label: Hybrids whose equity content is subject to the limit
        unit: money
        cite: "¶81, ¶83"
        value: sum((0 if mandatory_convertible or equity_content == "none" else principal) for hybrid in hybrids)

      hybrids_over_limit:
        label: Hybrids above the limit
        unit: money
        cite: "¶81, ¶83"
        basis: typical
        min: 0
        value: min(max(hybrids_counted - hybrid_limit * hybrid_capitalization, 0), hybrids_seeking_credit)
        say: >-
          Hybrids of {hybrids_counted} are tested against a limit of {hybrid_limit} of capitalization.
          Capitalization is {hybrid_capitalization}.
        except:
          nothing-to-limit:
            ordinary: yes
            when: hybrids_seeking_credit == 0
            value: 0
            say: No hybrid has equity content that the limit could take away.

      hybrid_equity_share:
        label: Share counted as equity
        unit: percent
        cite: ¶80
        each: [hybrids, year]
        min: 0
        max: 100%
        value: lookup(equity_content_shares, equity_content)
        except:
          over-the-limit:
            when: hybrids_over_limit > 0 and not mandatory_convertible and equity_content != "none"
            value: lookup(equity_content_shares, equity_content) * (1 - hybrids_over_limit / hybrids_seeking_credit)
            cite: ¶81
            basis: interpretation
            reason: The source does not say which hybrids lose their equity content, so all lose it in proportion.
            say: Of {hybrids_seeking_credit} in hybrids, {hybrids_over_limit} is above the limit and counts as debt.

      hybrid_share_moved:
        label: Share moved from equity to debt
        unit: percent
        cite: ¶86
        each: [hybrids, year]
        choose:
          by: reported_as
          equity: 1 - hybrid_equity_share
          debt: -hybrid_equity_share

      hybrid_principal_moved:
        label: Hybrid principal moved from equity to debt
        unit: money
        cite: ¶86
        value: sum(hybrid_share_moved * principal for hybrid in hybrids)

      hybrid_payments_moved:
        label: Hybrid payments moved from dividends to interest
        unit: money
        cite: ¶86
        value: sum(hybrid_share_moved * coupon_paid for hybrid in hybrids)

    effects:
      debt: {value: hybrid_principal_moved + sum(coupon_arrears for hybrid in hybrids), cite: "¶84, ¶86"}
      equity: -hybrid_principal_moved
      interest_expense: sum(hybrid_share_moved * coupon_accrued for hybrid in hybrids)
      cash_interest: hybrid_payments_moved
      cfo: -hybrid_payments_moved
      dividends: -hybrid_payments_moved
