section: Business profile
about: Distributions are only as steady as the operating companies' cash flow, so the business profile is theirs.

rules:
  stake_business_profile_score:
    label: Operating company's business profile score
    unit: points
    each: holdings
    cite: Appendix B, Scale and Business Profile
    sealed: yes
    value: held(business_profile_score)

  opco_business_profile_score:
    label: Business profile score at the operating level
    unit: points
    cite: Appendix B, Scale and Business Profile
    sealed: yes
    when: given(holdings)
    value: first(stake_business_profile_score for stake in holdings)
    except:
      several-stakes:
        ordinary: yes
        when: size(holdings) > 1
        value: weighted_mean((stake_business_profile_score for stake in holdings), (stake_value for stake in holdings))
        basis: typical
        say: The operating companies' business profile scores are averaged by the value of each stake.

  business_profile_score:
    label: Business profile score
    unit: points
    min: 1
    max: 20
    cite: Appendix B, Scale and Business Profile
    value: opco_business_profile_score
    except:
      rounded:
        ordinary: yes
        when: size(holdings) > 1
        value: round(opco_business_profile_score)
        cite: Endnote 29
        say: The average business profile score of {opco_business_profile_score} rounds to {business_profile_score}.
        except:
          half:
            when: opco_business_profile_score - floor(opco_business_profile_score) == 0.5
            value: ceil(opco_business_profile_score)
            cite: Endnote 29
            reading: composite-half
            say: >-
              The average business profile score of {opco_business_profile_score} is exactly halfway, and is rounded up.

  business_profile_category:
    label: Business profile category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: business_profile_score, table: score_ranges}
