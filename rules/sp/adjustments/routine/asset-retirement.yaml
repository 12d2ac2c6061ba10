section: Asset-retirement obligations
about: The legal duty to dismantle an asset and restore its site is a future cost that past operations ran up.

adjustments:
  asset_retirement:
    label: Asset-retirement obligations
    cite: ¶62–68
    inputs:
      aro: {label: Reported asset-retirement obligations, unit: money, min: 0}
      aro_assets: {label: Funds set aside for them and salvage value, unit: money, min: 0, cite: ¶63}
      aro_tax_asset: {label: Deferred tax asset on them, unit: money, min: 0, help: Replaces tax_rate.}
      aro_paid_by_others:
        label: A customer surcharge or a third party pays for the retirement
        unit: yes/no
        default: no
        cite: ¶65
    rules:
      aro_unfunded:
        label: Unfunded retirement obligations
        unit: money
        cite: "¶63–64, ¶68"
        basis: typical
        min: 0
        value: aro - aro_assets
        except:
          overfunded:
            when: aro_assets > aro
            value: 0
            basis: interpretation
            reason: The source is silent on a surplus. It is treated as a pension surplus is, and does not reduce debt.
            say: The funds of {aro_assets} exceed the obligations, and a surplus does not reduce debt.
    effects:
      debt:
        value: aro_unfunded - aro_tax_asset if given(aro_tax_asset) else aro_unfunded * (1 - tax_rate)
        cite: ¶68
        except:
          paid-by-others:
            when: aro_paid_by_others
            value: 0
            cite: ¶65
            basis: typical
            say: Customers or a third party will pay for the retirement, so it adds no debt.
          fully-funded:
            when: known(aro_unfunded) and aro_unfunded == 0 and not aro_paid_by_others
            value: 0
            say: No retirement obligation is left unfunded, so none is added to debt.
          relief-exceeds-obligation:
            when: >-
              given(aro_tax_asset) and known(aro_unfunded) and aro_unfunded > 0 and aro_tax_asset > aro_unfunded
              and not aro_paid_by_others
            value: 0
            reading: relief-above-liability
            say: Tax relief of {aro_tax_asset} exceeds the unfunded {aro_unfunded}, so no debt is added.

  asset_retirement_interest:
    label: Interest on asset-retirement obligations
    cite: ¶66–68
    inputs:
      aro_accretion: {label: Accretion of the retirement obligations, unit: money, min: 0}
      aro_accretion_in:
        label: Where the accretion is charged
        choices: [operating_costs, interest_expense, other_financing_costs]
      aro_fund_earnings: {label: Earnings of the retirement funds, unit: money, default: 0, help: A loss is negative.}
    rules:
      aro_operating_accretion:
        label: Accretion taken out of operating costs
        unit: money
        cite: ¶68
        choose:
          by: aro_accretion_in
          operating_costs:
            value: aro_accretion
            basis: interpretation
            reason: The summary in ¶23 shows this line with a minus sign, but ¶68 adds it, and ¶68 is followed.
          otherwise: 0
      aro_net_interest:
        label: Accretion net of fund earnings
        unit: money
        cite: ¶66
        value: aro_accretion - aro_fund_earnings
        except:
          net-income:
            when: aro_fund_earnings > aro_accretion
            value: 0
            basis: interpretation
            reason: The source likens this charge to pension interest, where net income does not reduce interest.
            say: Fund earnings of {aro_fund_earnings} exceed the accretion, so no interest is counted.
    conditions:
      company-pays:
        only_with: [aro_paid_by_others]
        require: not (given(aro_paid_by_others) and aro_paid_by_others)
        cite: ¶65–66
        basis: interpretation
        reason: >-
          The source drops the debt when others pay, and does not mention the accretion. An obligation that is not debt
          bears no interest.
        say: The retirement obligations are not counted as debt, so their accretion stays where it is reported.
    effects:
      ebitda: aro_operating_accretion
      ebit: aro_operating_accretion
      interest_expense:
        value: aro_net_interest
        except:
          already-interest:
            when: aro_accretion_in == "interest_expense"
            value: aro_net_interest - aro_accretion
            say: Reported interest already holds the accretion of {aro_accretion}, so only fund earnings are netted.
