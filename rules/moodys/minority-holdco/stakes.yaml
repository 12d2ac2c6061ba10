section: Operating company credit quality
about: Distributions pay the holding company's debt, so it can be no stronger than the company that makes them.

inputs:
  holdings:
    label: Stakes
    item: Stake
    help: Leave this out to give opco_rating, opco_scorecard_outcome and holdco_scorecard_outcome directly.
    cite: Scope
    fields:
      name: {label: Name, unit: text}
      ownership: {label: Ownership, unit: percent, above: 0%, max: 100%, help: Direct and indirect., cite: Scope}
      economic_interest:
        label: Economic interest
        unit: percent
        above: 0%
        max: 100%
        help: The share of distributions, if it differs from ownership.
        cite: Footnote 20
      rating:
        label: Assigned rating
        scale: ratings
        help: Public, or given by a committee for internal use.
        cite: Operating Company Credit Quality
      government_related:
        label: Government-related issuer
        unit: yes/no
        help: If so, give baseline_credit_assessment.
        cite: Footnotes 11 and 14
      baseline_credit_assessment:
        label: Baseline credit assessment
        scale: ratings
        help: Only for a government-related issuer. It replaces the rating, unless the rating is weaker.
        cite: Footnotes 11 and 14
      distributions_received:
        label: Distributions received
        unit: money
        min: 0
        help: Expected in a year. With two stakes it is needed, and sets their weights.
        cite: Footnote 15; Stability of Distributions and Coverage
      stake_value:
        label: Value of the stake
        unit: money
        above: 0
        help: At market price if there is one, or else a cautious estimate. Used for loan-to-value.
        cite: Other Considerations, Loan-to-Value
      opco_outcome:
        label: Sector outcome on its own figures
        scale: ratings
        help: Give it only if the stake has no case, as in a sector with no rulebook here.
        cite: Exhibit 1, line B
        derive:
          when: given(case)
          value: held(outcome)
          cite: Exhibit 1, line B
          except:
            like-for-like:
              when: known(baseline(outcome))
              value: baseline(outcome)
              basis: interpretation
              reason: >-
                The source takes the gap between the two scorecards as the effect of the holding company, and does not
                speak of overrides. One made on the operating company's figures does not fit the consolidated ones, so
                we leave it out of both. A score for financial policy stays in both.
              say: >-
                The operating company's case overrides a result that consolidation works out again. So that the gap
                comes from the holding company alone, both scorecards leave out such overrides, other than of financial
                policy. The operating company's then gives {opco_outcome}.
      holdco_outcome:
        label: Sector outcome with the holding company's debt
        scale: ratings
        help: Give it only if the stake has no case, as in a sector with no rulebook here.
        cite: Exhibit 1, line C
        derive: {when: given(case), value: rescored(outcome), cite: "Exhibit 1, line C"}
      case:
        label: Operating company
        methodologies: [moodys-refining, moodys-networks, moodys-utilities]
        instead:
          moodys-midstream: >-
            A sector's own guidance prevails (footnote 7). Use moodys-midstream-holdco for a midstream stake.
          moodys-minority-holdco: >-
            Give the operating company's own case, with the indirect ownership and the debt of any intermediate company
            that controls it (footnote 16).
        rescore:
          label: Proportionally consolidated
          cite: Aggregated Leverage and Coverage; Appendix
          # The sector's fact, and the fact that stands in for it. A sector ignores the names that it lacks.
          replace:
            financial_policy: stake_financial_policy
            debt: stake_debt
            cash: stake_cash
            capitalization: stake_capitalization
            ebitda: stake_ebitda
            ebit: stake_ebit
            interest_expense: stake_interest_expense
            ffo: stake_ffo
            dividends: stake_dividends
            # Networks
            rab: stake_rab
            fixed_assets: stake_fixed_assets
            capital_charges: stake_capital_charges
            non_cash_accretion: stake_non_cash_accretion
            # Utilities. The stake's figures already include its share of contracts and securitization.
            cfo_pre_wc: stake_cfo_pre_wc
            scored_cfo: stake_cfo_pre_wc
            scored_debt: stake_debt
            scored_capitalization: stake_capitalization
            scored_interest: stake_interest_expense
          # These describe the operating company alone, and are not worked out again.
          keep:
            - ebit_per_barrel
            - ebit_per_barrel_category
            - ebit_per_barrel_score
            - average_capitalization
            - ebit_to_average_capitalization
            - ebit_to_average_capitalization_category
            - ebit_to_average_capitalization_score
            - scores_aicr
            - scores_rab
        baseline:
          label: Without its overrides
          cite: Exhibit 1, line B
          replace: {financial_policy: opco_financial_policy}

rules:
  stake_rating:
    label: Starting rating of the stake
    scale: ratings
    each: holdings
    cite: Operating Company Credit Quality
    sealed: yes
    value: rating
    except:
      government-related:
        when: given(baseline_credit_assessment) or (given(government_related) and government_related)
        value: baseline_credit_assessment
        cite: Footnotes 11 and 14
        say: >-
          A government is unlikely to fund distributions to a minority owner, so the baseline credit assessment of
          {baseline_credit_assessment} is used in place of the rating.
        except:
          rating-is-weaker:
            when: given(rating) and rank(rating, ratings) > rank(baseline_credit_assessment, ratings)
            value: rating
            cite: Operating Company Credit Quality; footnote 14
            basis: interpretation
            reason: >-
              The source uses the baseline credit assessment to leave out government support, and also makes the rating
              the holding company's ceiling. Where the rating is the weaker, we start from it.
            say: >-
              The rating of {rating} is weaker than the baseline credit assessment of {baseline_credit_assessment}. The
              holding company can stand no higher than that rating, so it is the starting point.

  baseline_needs_government:
    label: A baseline credit assessment is for a government-related issuer
    each: holdings
    cite: Footnotes 11 and 14
    when: given(baseline_credit_assessment) and given(government_related)
    require: government_related
    about: baseline_credit_assessment
    say: The company is not government-related, so its rating is used. Remove baseline_credit_assessment.

  baseline_above_rating:
    label: The baseline credit assessment is above the rating
    each: holdings
    reading: cross-check
    when: given(baseline_credit_assessment) and given(rating)
    warn: rank(baseline_credit_assessment, ratings) < rank(rating, ratings)
    say: >-
      The baseline credit assessment of {baseline_credit_assessment} is better than the rating of {rating}, which is
      unusual. The outcome starts from the rating. Check both.

  rating_differs_from_case:
    label: The stake's rating differs from the one in its own case
    each: holdings
    reading: cross-check
    when: given(rating) and known(held(committee_rating))
    warn: rating != held(committee_rating)
    say: The stake is listed with a rating of {rating}, but the committee in its own case assigned another. Check both.

  stake_share:
    label: Share consolidated
    unit: percent
    each: holdings
    cite: Appendix
    sealed: yes
    value: ownership
    except:
      economic-interest:
        when: given(economic_interest)
        value: economic_interest
        cite: Footnote 20
        say: Figures are consolidated at the economic interest of {economic_interest}, not at the ownership.

  stake_weight:
    label: Share of the holding company's figures borne by the stake
    unit: percent
    each: holdings
    cite: Appendix
    sealed: yes
    value: 100%
    except:
      several-stakes:
        ordinary: yes
        when: size(holdings) > 1
        value: distributions_received / total_distributions
        cite: Footnote 15
        reading: two-stakes
        say: >-
          The stake pays {distributions_received} of the {total_distributions} received, and is weighted by that share.

  stakes_can_be_weighted:
    label: Several stakes pay some distributions
    reading: cross-check
    when: size(holdings) > 1
    require: total_distributions > 0 and total_distributions == sum(distributions_received for stake in holdings)
    about: holdings
    say: >-
      The stakes are weighted by their distributions, which must add up to total_distributions and be above zero. Give
      each stake's expected distributions_received.

  stake_is_not_a_project:
    label: The operating company's scorecard can be consolidated
    each: holdings
    reading: cross-check
    when: known(held(financing))
    require: held(financing) != "project"
    about: case
    say: >-
      The source does not say how to consolidate a project's debt service ratios. Leave out this stake's case. Give the
      project's own outcome under moodys-networks as opco_outcome, and your assessment of it with the holding company's
      debt as holdco_outcome.

  own_notching_is_kept:
    label: The operating company's own notching stays in both outcomes
    each: holdings
    cite: General Approach
    basis: interpretation
    reason: >-
      The source scores all but leverage, coverage and financial policy as for the operating company, and does not
      mention a sector's own notching for structure. We keep it in both outcomes.
    when: known(held(structural_uplift, subordination_notches))
    note: held(structural_uplift, subordination_notches) > 0
    say: The operating company's own uplift or subordination is in both sector outcomes, so it does not count as a gap.

readings:
  cross-check:
    document: whynotch
    cite: own check
    reason: The source has no such test. Ours only draws attention to the case's input, and changes no score.
  two-stakes:
    cite: Footnote 15
    reason: >-
      The source suggests weighting two stakes by expected dividends and gives no steps. We share the holding company's
      figures by distributions received, work out each stake's outcome, and average those by the same weights. A half
      goes to the weaker side.

exhibits:
  - title: Stakes
    each: holdings
    facts: [ownership, stake_share, stake_weight, stake_rating, opco_outcome, holdco_outcome, stake_gap, stake_outcome]
