section: Financial policy
about: A holding company cannot be more prudent than the companies whose cash it lives on.

amend:
  financial_policy:
    cite: Exhibit 2; Appendix B, Financial Policy
    help: >-
      The expected policy on debt, payouts and acquisitions, at the holding company and its operating companies
      together. If the holding company is itself an MLP, this is usually no better than Baa.

rules:
  stake_financial_policy_score:
    label: Operating company's financial policy score
    unit: points
    each: holdings
    cite: Appendix B, Financial Policy
    sealed: yes
    value: held(financial_policy_score)

  opco_financial_policy_score:
    label: Financial policy score at the operating level
    unit: points
    cite: Appendix B, Financial Policy
    sealed: yes
    when: given(holdings)
    value: first(stake_financial_policy_score for stake in holdings)
    except:
      several-stakes:
        ordinary: yes
        when: size(holdings) > 1
        value: weighted_mean((stake_financial_policy_score for stake in holdings), (stake_value for stake in holdings))
        basis: typical
        say: The operating companies' financial policy scores are averaged by the value of each stake.

  financial_policy_cap:
    label: Best financial policy score allowed
    unit: points
    min: 1
    max: 20
    cite: Appendix B, Financial Policy
    value: opco_financial_policy_score
    except:
      rounded:
        ordinary: yes
        when: size(holdings) > 1
        value: round(opco_financial_policy_score)
        cite: Endnote 29
        say: The average financial policy score of {opco_financial_policy_score} rounds to {financial_policy_cap}.
        except:
          half:
            when: opco_financial_policy_score - floor(opco_financial_policy_score) == 0.5
            value: ceil(opco_financial_policy_score)
            cite: Endnote 29
            reading: composite-half
            say: >-
              The average financial policy score of {opco_financial_policy_score} is exactly halfway, and is rounded up.

  financial_policy_score:
    label: Financial policy score
    unit: points
    min: 1
    max: 20
    cite: Appendix B, Financial Policy; Exhibit 4
    cap:
      of: lookup(category_points, financial_policy)
      at_least: financial_policy_cap
      say: >-
        A holding company's financial policy can score no better than the policy at the operating level, which scores
        {financial_policy_cap}.

  financial_policy_category:
    label: Financial policy category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: financial_policy_score, table: score_ranges}

  cap_is_within_opco_scores:
    label: The cap is no better than the best operating company's score
    cite: Appendix B, Financial Policy
    when: given(holdings) and not computed(financial_policy_cap)
    require: financial_policy_cap >= min(stake_financial_policy_score for stake in holdings)
    about: financial_policy_cap
    say: >-
      Financial policy is capped by the operating companies' scores, and none of them is as good as
      {financial_policy_cap}. Give a cap within their scores, or change an operating company's case.
