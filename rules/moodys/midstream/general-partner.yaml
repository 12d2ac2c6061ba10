section: General partner
about: A general partner's lenders are paid from what the MLP distributes, so they stand behind the MLP's own lenders.

inputs:
  general_partner_notches:
    label: Notching of the general partner
    unit: notches
    min: 0
    max: 20
    step: 1
    judgement: yes
    cite: Rating General Partners
    help: >-
      Notches below the MLP, typically 0 to 3. They depend on how far the partnership agreement, policies and governance
      keep the two apart, and on whether the general partner has cash flow of its own.
  general_partner_relies_on_mlp:
    label: The general partner's only income is the MLP's distributions
    unit: yes/no
    cite: Rating General Partners
  general_partner_debt:
    label: General partner's own debt
    unit: money
    each: year
    min: 0
    cite: Rating General Partners
    help: Give it if the MLP's distributions service it. It is shown beside the scorecard, and changes no score.

rules:
  debt_with_general_partner_to_ebitda:
    label: Debt / EBITDA with the general partner's debt
    unit: times
    cite: Rating General Partners
    basis: interpretation
    reason: >-
      The source also looks at an MLP together with a general partner that depends on it, and names no ratio. We show
      Debt / EBITDA with both debts, and score the MLP alone.
    when: given(general_partner_debt)
    required: yes
    value: (debt + general_partner_debt) / ebitda

  general_partner_outcome:
    label: Indicated outcome for the general partner
    scale: ratings
    cite: Rating General Partners
    basis: typical
    when: given(general_partner_notches, general_partner_relies_on_mlp)
    required: yes
    value: notch_down(outcome, general_partner_notches, ratings)
    say: >-
      No committee rating is given, so the general partner is placed {general_partner_notches} below the MLP's
      indicated outcome of {outcome}.
    except:
      from-committee-rating:
        ordinary: yes
        when: given(committee_rating)
        value: notch_down(committee_rating, general_partner_notches, ratings)
        basis: typical
        say: >-
          The general partner is placed {general_partner_notches} below the committee's rating of {committee_rating}
          for the MLP.

  dependent_general_partner:
    label: A dependent general partner is notched less than usual
    cite: Rating General Partners
    basis: typical
    when: given(general_partner_notches, general_partner_relies_on_mlp)
    warn: general_partner_relies_on_mlp and general_partner_notches < 2
    say: >-
      A general partner with no business of its own is usually two or three notches below the MLP, but the case gives
      {general_partner_notches}.

  general_partner_beyond_typical:
    label: The general partner is notched more than usual
    cite: Rating General Partners
    basis: typical
    when: given(general_partner_notches)
    warn: general_partner_notches > 3
    say: >-
      A general partner is typically at most three notches below the MLP, but the case gives {general_partner_notches}.

  general_partner_without_mlp:
    label: A general partner is given for a company that is not an MLP
    when: given(general_partner_notches, general_partner_debt)
    reading: cross-check
    warn: not mlp
    say: >-
      The case describes a general partner but does not say that the company is an MLP. If it is one, the cap on its
      financial policy has been missed.

exhibits:
  - title: General partner
    facts:
      - general_partner_debt
      - debt_with_general_partner_to_ebitda
      - general_partner_relies_on_mlp
      - general_partner_notches
      - general_partner_outcome
