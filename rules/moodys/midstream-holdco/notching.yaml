section: Notching
about: The holding company's lenders are paid last, from cash that a minority owner cannot command.

inputs:
  adjusted_opco_profile:
    label: Adjusted credit profile of the operating company
    scale: ratings
    judgement: yes
    cite: Appendix B, Notching considerations
    help: >-
      The analyst's view, before any notching, of the operating company's rating in the light of the holding company
      scorecard and the other considerations. It is never worked out.
  subordination_notches:
    label: Structural subordination
    unit: notches
    min: 0
    step: 1
    default: 1
    judgement: yes
    cite: Appendix B, Notching considerations
    basis: interpretation
    reason: The source leaves the number to another publication. We default to the one notch of its worked example.
    help: Notches for ranking behind the operating company's own lenders.
  control:
    label: Influence or control
    cite: Appendix B, Notching considerations
    help: A holder with less than moderate control is outside this methodology.
    criteria:
      substantial: >-
        Through board seats or owner's rights it shares control of the big operating and financial decisions, and can
        block changes to distributions, new debt and other major steps.
      moderate: It has a voice on the board, and can block a change of policy that would cut its distributions.

tables:
  control_matrix:
    label: Notches by control and ownership
    cite: Exhibit 7
    values:
      substantial: {30% to 50%: 1, 15% to 30%: 2}
      moderate: {30% to 50%: 2, 15% to 30%: 3}

rules:
  profile_after_subordination:
    label: Profile after structural subordination
    scale: ratings
    cite: Appendix B, Notching considerations
    sealed: yes
    value: notch_down(adjusted_opco_profile, subordination_notches, ratings)

  ownership_column:
    label: Ownership column
    choices: [30% to 50%, 15% to 30%]
    cite: Exhibit 7
    basis: typical
    sealed: yes
    grid: {of: average_ownership, 30% to 50%: above 30%, 15% to 30%: at most 30%}
    except:
      exactly-30-percent:
        when: average_ownership == 30%
        value: '"15% to 30%"'
        basis: interpretation
        reason: >-
          Exhibit 7 prints 30% in both columns. The text asks for more than 30% to earn the lighter notching, so we take
          the lower column.
        say: Ownership of exactly 30% falls in both columns of Exhibit 7, and takes the one with more notches.
      below-15-percent:
        when: average_ownership < 15%
        value: '"15% to 30%"'
        basis: interpretation
        reason: Exhibit 7 stops at 15%. The text speaks of any ownership under 30%, so we take the lower column.
        say: Ownership of {average_ownership} is below the range of Exhibit 7, and takes the column with more notches.

  control_notches:
    label: Notches for control and ownership
    unit: notches
    min: 0
    step: 1
    cite: Exhibit 7
    basis: typical
    lookup: {of: [control, ownership_column], table: control_matrix}
    say: Control is {control} and ownership is {average_ownership}, in the column for {ownership_column}.

  outcome:
    label: Indicated outcome
    scale: ratings
    cite: Appendix B, Notching considerations
    value: notch_down(profile_after_subordination, control_notches, ratings)

  profile_above_scorecard:
    label: The adjusted profile is better than the holding company's scorecard
    reading: cross-check
    warn: rank(adjusted_opco_profile, ratings) < rank(holdco_scorecard_outcome, ratings)
    say: >-
      The notching starts from the analyst's adjusted profile of {adjusted_opco_profile}, though the holding company's
      own scorecard indicates only {holdco_scorecard_outcome}. The outcome rests on that judgement.

  profile_above_rating:
    label: The adjusted profile is better than the operating company's rating
    reading: cross-check
    warn: rank(adjusted_opco_profile, ratings) < min(rank(rating, ratings) for stake in holdings)
    say: >-
      The adjusted profile of {adjusted_opco_profile} is better than the rating of any company held, and the outcome
      of {outcome} rests on it. Debt at the holding company does not strengthen them, so check the judgement.

exhibits:
  - title: The analyst's adjusted profile beside the scorecard
    facts: [holdco_score, holdco_scorecard_outcome, adjusted_opco_profile]
