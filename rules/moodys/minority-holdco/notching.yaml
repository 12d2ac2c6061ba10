section: Subordination, influence and stability
about: The holding company's lenders rank behind the operating company's, and depend on payouts that it cannot command.

tables:
  # Influence, then stability.
  matrix_wording:
    label: Notches for influence and stability
    cite: Exhibit 2
    values:
      strong: {high: 1 notch, moderate: 2 notches, low: 3 to 5 notches}
      moderate: {high: 2 notches, moderate: 3 to 5 notches, low: 4 to 6 notches}
      limited: {high: 3 to 5 notches, moderate: 4 to 6 notches, low: 6 or more notches}
  matrix_fewest:
    label: Fewest notches for influence and stability
    cite: Exhibit 2
    values:
      strong: {high: 1, moderate: 2, low: 3}
      moderate: {high: 2, moderate: 3, low: 4}
      limited: {high: 3, moderate: 4, low: 6}
  matrix_most:
    label: Most notches for influence and stability (20, the whole scale, where the source sets no limit)
    cite: Exhibit 2
    values:
      strong: {high: 1, moderate: 2, low: 5}
      moderate: {high: 2, moderate: 5, low: 6}
      limited: {high: 5, moderate: 6, low: 20}

inputs:
  subordination_notches:
    label: Subordination risk
    unit: notches
    min: 0
    max: 20
    step: 1
    default: 1
    basis: typical
    judgement: yes
    help: >-
      Generally one. It may be more if the holding company is likelier to default or the capital structure is lopsided.
    cite: Subordination Risk
  influence:
    label: Influence on the operating company
    cite: Exhibit 2
    help: The shareholder and credit agreements come first, and the percentage owned second.
    criteria:
      strong: >-
        The holder can block or strongly sway changes to payouts and big decisions, from deals and debt to bankruptcy.
        It has a substantial presence on the board and usually owns over 35%, and no loan terms could materially hold
        back distributions.
      moderate: >-
        The holder has a moderate say over payouts, and a moderate say or a veto over the biggest decisions. It has some
        presence on the board, and usually owns 20% to 35%.
      limited: >-
        The holder has little say or presence on the board, and usually owns under 20%. Or the operating company's loan
        terms materially hold back distributions.
  stability:
    label: Stability of distributions and coverage
    cite: Exhibit 2
    criteria:
      high: >-
        The business has a strong record of barely feeling the cycle, as with regulated or long-contracted revenue.
        Distributions are also very steady, and their cover of debt service is very high.
      moderate: >-
        The business is steady and only mildly cyclical. Distributions are also steady and cover debt service well.
      low: >-
        The business is markedly cyclical, with a short record or cash flow that is hard to forecast. Or distributions
        swing, or they cover debt service thinly.
  influence_notches:
    label: Influence and stability
    unit: notches
    min: 0
    max: 20
    step: 1
    judgement: yes
    help: Needed where Exhibit 2 gives a range of notches. A number outside the table needs an override with a reason.
    cite: Exhibit 2
    derive:
      when: lookup(matrix_fewest, influence, stability) == lookup(matrix_most, influence, stability)
      lookup: {of: [influence, stability], table: matrix_fewest}
      cite: Exhibit 2
      basis: typical
  distributions_restricted:
    label: Operating company's loan terms meaningfully limit distributions
    unit: yes/no
    cite: Exhibit 2
  opco_junior_rating:
    label: Rating of the operating company's most junior debt
    scale: ratings
    help: Give it if the operating company has several classes of debt.
    cite: Subordination Risk

rules:
  matrix_cell:
    label: What the notching table gives
    unit: text
    cite: Exhibit 2
    basis: typical
    sealed: yes
    say: For {influence} influence and {stability} stability, the source typically gives {matrix_cell}.
    lookup: {of: [influence, stability], table: matrix_wording}

  range_is_chosen:
    label: The analyst has chosen within a range
    cite: Exhibit 2
    basis: typical
    when: not given(influence_notches)
    require: lookup(matrix_fewest, influence, stability) == lookup(matrix_most, influence, stability)
    about: influence
    say: >-
      With {influence} influence and {stability} stability, Exhibit 2 gives {matrix_cell}. Choose within that range and
      give it as influence_notches.

  notches_fit_the_matrix:
    label: The notches are those that the table gives
    cite: Exhibit 2
    basis: typical
    when: not overridden(influence_notches)
    required: yes
    require: >-
      influence_notches >= lookup(matrix_fewest, influence, stability)
      and influence_notches <= lookup(matrix_most, influence, stability)
    about: influence_notches
    say: >-
      With {influence} influence and {stability} stability, Exhibit 2 gives {matrix_cell}, but influence_notches is
      {influence_notches}. Change it, or move it to overrides with a reason.

  notches_depart_from_matrix:
    label: The notches depart from the table
    cite: Exhibit 2
    basis: typical
    when: overridden(influence_notches)
    required: yes
    warn: >-
      influence_notches < lookup(matrix_fewest, influence, stability)
      or influence_notches > lookup(matrix_most, influence, stability)
    say: >-
      With {influence} influence and {stability} stability, the source typically gives {matrix_cell}. The analyst
      overrides this with {influence_notches}.

  total_notches:
    label: Total notching
    unit: notches
    cite: Exhibit 3
    sealed: yes
    say: >-
      With {subordination_notches} for subordination and {influence_notches} for influence and stability, the total is
      {total_notches}.
    value: subordination_notches + influence_notches
    except:
      chosen-in-range:
        ordinary: yes
        when: >-
          not overridden(influence_notches)
          and lookup(matrix_fewest, influence, stability) < lookup(matrix_most, influence, stability)
        value: subordination_notches + influence_notches
        cite: Exhibit 2
        basis: typical
        say: >-
          Within the range of {matrix_cell}, the analyst chose {influence_notches}. With {subordination_notches} for
          subordination, that makes {total_notches} in all.

  at_least_one_notch:
    label: The holding company is notched at least once
    cite: General Approach
    when: overridden(influence_notches)
    require: total_notches >= 1
    about: influence_notches
    say: >-
      The source puts a minority holding company at least one notch below the operating company. Give a notch for
      subordination, or for influence and stability.

  outcome:
    label: Outcome before other considerations
    scale: ratings
    cite: Exhibit 3
    value: notch_down(outcome_before_notching, total_notches, ratings)

  investment_grade:
    label: The outcome is investment grade
    cite: General Approach
    basis: typical
    warn: rank(outcome, ratings) <= rank(Baa3, ratings)
    say: >-
      The outcome of {outcome} is investment grade. The source says that relying on a company one does not control is
      generally too risky for that.

  committee_not_below_opco:
    label: The committee's rating is not below the operating company's
    cite: General Approach
    when: given(committee_rating)
    warn: rank(committee_rating, ratings) <= rank(opco_rating, ratings) and committee_rating != C
    say: >-
      The committee's rating of {committee_rating} is not below the operating company's {opco_rating}. The source puts a
      minority holding company at least one notch lower.

  not_below_junior_debt:
    label: The outcome is not below the operating company's junior debt
    cite: Subordination Risk
    basis: typical
    when: given(opco_junior_rating)
    warn: rank(outcome, ratings) <= rank(opco_junior_rating, ratings)
    say: >-
      The outcome of {outcome} is not below the {opco_junior_rating} of the operating company's most junior debt, as it
      typically would be. Review the notches for subordination.

  restricted_but_not_limited:
    label: Distributions are restricted but influence is not judged limited
    cite: Exhibit 2
    basis: typical
    when: given(distributions_restricted)
    warn: distributions_restricted and influence != "limited"
    say: Loan terms that meaningfully limit distributions point to limited influence, but the case says {influence}.

  ownership_guide:
    label: Influence typical of a stake of this size
    choices: [strong, moderate, limited]
    each: holdings
    cite: Exhibit 2
    basis: typical
    say: A stake of {ownership} typically brings {ownership_guide} influence.
    value: ("strong" if ownership > 35% else "moderate" if ownership >= 20% else "limited")

  influence_differs_from_size:
    label: Influence differs from what the stake's size suggests
    each: holdings
    cite: Exhibit 2
    basis: typical
    note: influence != ownership_guide
    say: >-
      The analyst's judgement of {influence} influence differs from what the stake's size suggests. It stands, because
      the agreements matter more than the percentage.
