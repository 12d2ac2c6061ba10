section: Purchased power risk factors
about: The more surely ratepayers cover a contract's cost, the less of it is the utility's own debt.

rules:
  contract_risk_factor:
    label: Risk factor
    unit: percent
    cite: ¶61
    each: ppas
    min: 0
    max: 100%
    choose:
      by: recovery
      conduit: 0%
      legislative: {value: risk_factor, basis: typical}
      adjustment_mechanism: 25%
      true_up: risk_factor
      base_rates: 50%
      surplus_generation: {value: risk_factor, cite: ¶62, basis: typical}
      mitigated: {value: risk_factor, cite: ¶62, basis: typical}
      none: {value: 100%, cite: ¶62, basis: typical}
    except:
      chosen-outright:
        when: given(risk_factor) and not given(recovery)
        value: risk_factor
        cite: "¶61, ¶66"
        say: The analyst chose a risk factor of {risk_factor}. With no way of recovery given, its range is not checked.

  risk_factor_is_in_range:
    label: The risk factor fits the way the cost is recovered
    cite: ¶61–62
    each: ppas
    when: given(recovery)
    require: >-
      (recovery == "conduit" and contract_risk_factor == 0%)
      or (recovery == "legislative" and (contract_risk_factor <= 15% or overridden(contract_risk_factor)))
      or (recovery == "adjustment_mechanism" and contract_risk_factor == 25%)
      or (recovery == "true_up" and contract_risk_factor >= 25% and contract_risk_factor <= 50%)
      or (recovery == "base_rates" and contract_risk_factor == 50%)
      or (recovery == "surplus_generation" and contract_risk_factor < 100%)
      or (recovery == "mitigated" and (contract_risk_factor < 100% or overridden(contract_risk_factor)))
      or recovery == "none"
    about: recovery
    say: >-
      A risk factor of {contract_risk_factor} does not fit recovery by {recovery}. Use 0% for conduit, 0% to 15% for
      legislative, 25% for adjustment_mechanism, 25% to 50% for true_up, 50% for base_rates, and below 100% for
      surplus_generation or mitigated. The ranges for legislative and mitigated only typically hold: to leave one,
      override contract_risk_factor with a reason.

  risk_factor_is_not_ignored:
    label: A chosen risk factor is the one used
    reading: cross-check
    each: ppas
    when: given(risk_factor) and computed(contract_risk_factor)
    require: risk_factor == contract_risk_factor
    about: risk_factor
    say: >-
      Recovery by {recovery} sets the risk factor at {contract_risk_factor}, not {risk_factor}. Remove risk_factor, or
      choose a recovery that gives a range. The 100% for none only typically holds, and contract_risk_factor can be
      overridden there.

  surplus_risk_factor_is_high:
    label: The risk factor is high for a utility with surplus generation
    cite: ¶62
    basis: typical
    each: ppas
    warn: recovery == "surplus_generation" and contract_risk_factor > 50%
    say: With surplus generation the risk factor is generally 50% or less, and here it is {contract_risk_factor}.

  legislative_risk_factor_is_high:
    only_with: [contract_risk_factor]
    label: The risk factor is high for recovery under statute
    cite: ¶61
    basis: typical
    each: ppas
    warn: recovery == "legislative" and contract_risk_factor > 15%
    say: With recovery under statute the risk factor is usually 15% or less, and here it is {contract_risk_factor}.
