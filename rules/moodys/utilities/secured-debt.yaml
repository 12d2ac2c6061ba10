section: Secured debt
about: Lenders with a claim on essential assets recover more in a default than unsecured lenders do.
when: given(secured_debt)

inputs:
  secured_debt:
    label: Kind of secured debt
    names: {us_first_mortgage: US first mortgage bond, weak_us_first_mortgage: weak US first mortgage bond}
    cite: Appendix D, US First Mortgage Bonds
    help: Give this to see where the utility's secured debt would stand.
    criteria:
      senior_secured: Any senior secured debt other than a US first mortgage bond.
      us_first_mortgage: A US bond that ranks first against the bulk of the utility's plant and its franchises.
      weak_us_first_mortgage: >-
        A US first mortgage bond whose collateral is not vital to the region, or whose lien is undercut by exclusions
        or releases.

rules:
  secured_uplift:
    label: Uplift for security
    unit: notches
    min: 0
    step: 1
    cite: Appendix D, US First Mortgage Bonds
    basis: typical
    lookup:
      of: secured_debt
      values: {senior_secured: 1, us_first_mortgage: 2, weak_us_first_mortgage: 1}

  unsecured_level:
    label: Senior unsecured level
    scale: ratings
    cite: Section 5, footnote 8
    basis: typical
    value: outcome
    say: No committee rating is given, so secured debt is notched from the indicated outcome of {outcome}.
    except:
      committee-decided:
        ordinary: yes
        when: given(committee_rating)
        value: committee_rating
        basis: typical
        say: Secured debt is notched from the committee's rating of {committee_rating}.

  secured_outcome:
    label: Indicated outcome for secured debt
    scale: ratings
    cite: Appendix D, US First Mortgage Bonds
    sealed: yes
    value: notch_up(unsecured_level, secured_uplift, ratings)

  secured_in_speculative_grade:
    label: Secured debt of a speculative-grade issuer
    cite: Appendix D; Section 5, footnote 8
    basis: typical
    warn: rank(unsecured_level, ratings) > rank(Baa3, ratings)
    say: >-
      At {unsecured_level} the starting point stands for the corporate family, not for its unsecured debt, and classes
      of debt may lie further apart. Review the secured outcome of {secured_outcome} against expected recoveries.

exhibits:
  - {title: Secured debt, facts: [secured_debt, unsecured_level, secured_uplift, secured_outcome]}
