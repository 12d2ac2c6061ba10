section: Leverage and coverage
about: The holding company lives on distributions, which are paid only after the operating companies' own lenders.

inputs:
  debt:
    label: Holding company's debt
    unit: money
    each: year
    min: 0
    cite: Appendix B, Leverage and Coverage
    help: Its own debt and that of any intermediate holding company. Leave out the operating companies' debt.
  interest_expense:
    label: Holding company's interest expense
    unit: money
    each: year
    min: 0
    cite: Appendix B, Leverage and Coverage
    help: Its own interest and that of any intermediate holding company. Leave out the operating companies' interest.

rules:
  stake_debt:
    label: Share of the operating company's debt
    unit: money
    each: holdings
    min: 0
    cite: Appendix B, Leverage and Coverage
    value: ownership * held(debt)

  stake_interest_expense:
    label: Share of the operating company's interest expense
    unit: money
    each: holdings
    min: 0
    cite: Appendix B, Leverage and Coverage
    value: ownership * held(interest_expense)

  consolidated_debt:
    label: Own debt plus share of operating company debt
    unit: money
    min: 0
    cite: Appendix B, Leverage and Coverage
    value: debt + sum(stake_debt for stake in holdings)

  consolidated_interest_expense:
    label: Own interest plus share of operating company interest
    unit: money
    min: 0
    cite: Appendix B, Leverage and Coverage
    value: interest_expense + sum(stake_interest_expense for stake in holdings)

  total_distributions_received:
    label: Distributions received, in place of EBITDA
    unit: money
    min: 0
    cite: Appendix B, Leverage and Coverage
    value: sum(distributions_received for stake in holdings)

  ebitda_to_interest:
    label: EBITDA / interest expense
    unit: times
    cite: Appendix B, Leverage and Coverage
    value: total_distributions_received / consolidated_interest_expense
    say: >-
      Distributions received of {total_distributions_received} stand in for EBITDA. Interest is
      {consolidated_interest_expense}, counting the holding company's share of interest at the operating level.

  debt_to_ebitda:
    label: Debt / EBITDA
    unit: times
    cite: Appendix B, Leverage and Coverage
    value: consolidated_debt / total_distributions_received
    say: >-
      Debt is {consolidated_debt}, counting the holding company's share of debt at the operating level, and is set
      against distributions received.

  opco_ffo_after_maintenance:
    label: Operating companies' FFO less maintenance capex
    unit: money
    when: size(holdings) > 1
    cite: Appendix B, Leverage and Coverage
    value: sum(held(ffo_after_maintenance) for stake in holdings)

  opco_distributions:
    label: Operating companies' distributions
    unit: money
    when: size(holdings) > 1
    min: 0
    cite: Appendix B, Leverage and Coverage
    value: sum(held(distributions) for stake in holdings)

  distribution_coverage:
    label: (FFO - maintenance capex) / distributions
    unit: times
    cite: Appendix B, Leverage and Coverage
    when: given(holdings)
    value: first(held(distribution_coverage) for stake in holdings)
    except:
      several-stakes:
        ordinary: yes
        when: size(holdings) > 1
        value: opco_ffo_after_maintenance / opco_distributions
        basis: interpretation
        reason: >-
          The source divides a sum by a sum and assesses this ratio at the operating level, without saying whether to
          scale by ownership. We take each company whole.
        say: Distribution coverage adds up the operating companies' own figures, each at 100%.

  composite_ratios:
    label: The ratios are composites
    cite: Appendix B, Leverage and Coverage
    basis: typical
    when: size(holdings) > 1
    note: computed(debt_to_ebitda) or computed(ebitda_to_interest)
    say: With several stakes, the amounts of all of them are added up before a ratio is taken.

  opco_leverage_overridden:
    label: An operating company's own debt ratio is not used
    each: holdings
    reading: cross-check
    warn: >-
      (defined(held(debt_to_ebitda)) and held(debt_to_ebitda) * held(ebitda) != held(debt))
      or (defined(held(ebitda_to_interest)) and held(ebitda_to_interest) * held(interest_expense) != held(ebitda))
      or not computed(held(debt_to_ebitda_score)) or not computed(held(ebitda_to_interest_score))
    say: >-
      This operating company's case overrides Debt / EBITDA, interest cover or the score of one, but the holding
      company's ratios take its debt and interest as given. If the change should count here, it needs an override here
      too.

  opco_coverage_overridden:
    label: An operating company's own coverage is not used
    each: holdings
    when: size(holdings) > 1 and computed(distribution_coverage)
    reading: cross-check
    warn: >-
      not computed(held(distribution_coverage_score))
      or held(distribution_coverage) * held(distributions) != held(ffo_after_maintenance)
    say: >-
      This operating company's case overrides its distribution coverage, but the composite adds up the figures behind
      the ratio. If the change should count here, it needs an override here too.

  receives_more_than_its_share:
    label: Distributions received exceed the stake's share
    each: holdings
    reading: cross-check
    warn: distributions_received > ownership * held(distributions)
    say: >-
      Distributions received of {distributions_received} are more than {ownership} of what the operating company pays.
      Check that preferred units, general partner rights or shareholder loans explain the excess.

  interest_without_debt:
    label: Interest is paid with no debt
    reading: cross-check
    warn: debt == 0 and interest_expense > 0
    say: >-
      The holding company has no debt, yet its interest expense is {interest_expense}. Check that the debt was repaid
      during the year.

# The grids are those of moodys-midstream. Only the figures that their exceptions look at differ.
amend:
  ebitda_to_interest_score:
    cite: Exhibit 2, note 3; Exhibit 5; Appendix B
    except:
      no-interest:
        when: computed(ebitda_to_interest) and consolidated_interest_expense == 0
        value: 0.5 if total_distributions_received > 0 else 20.5
        say: >-
          With no interest to cover, any distribution received earns the best score, and none the worst. The holding
          company receives {total_distributions_received}.
  debt_to_ebitda_score:
    cite: Exhibit 2, note 4; Exhibit 5; Appendix B
    except:
      zero-ebitda:
        when: computed(debt_to_ebitda) and consolidated_debt > 0 and total_distributions_received == 0
        say: No distribution services the debt of {consolidated_debt}, so Debt / EBITDA takes the worst score.
      no-debt:
        when: computed(debt_to_ebitda) and consolidated_debt == 0
  distribution_coverage_score:
    cite: Exhibit 2, note 5; Exhibit 5; Appendix B
    except:
      one-stake:
        ordinary: yes
        when: size(holdings) == 1 and computed(distribution_coverage)
        value: first(held(distribution_coverage_score) for stake in holdings)
        cite: Appendix B, Leverage and Coverage
        say: Distribution coverage keeps the operating company's own score.
      no-distributions:
        when: size(holdings) > 1 and computed(distribution_coverage) and opco_distributions == 0
        value: 0.5 if opco_ffo_after_maintenance > 0 else 20.5
        say: >-
          With no distributions to cover, cash to spare takes the best score and anything less the worst. FFO less
          maintenance capex is {opco_ffo_after_maintenance}.

exhibits:
  - title: Figures behind the ratios
    facts: [debt, consolidated_debt, interest_expense, consolidated_interest_expense, total_distributions_received]
