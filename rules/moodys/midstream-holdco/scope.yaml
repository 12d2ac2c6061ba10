section: Scope
about: Appendix B fits only a holder of a few minority stakes that are large enough to give it a say.

inputs:
  own_operations:
    label: Has a business besides its minority stakes
    unit: yes/no
    cite: Scope
  board_seat:
    label: Is represented on each operating company's board
    unit: yes/no
    cite: Appendix B, Notching considerations
  distribution_veto:
    label: Can block a policy change that would cut its distributions
    unit: yes/no
    cite: Appendix B, Notching considerations

rules:
  has_a_stake:
    label: The case lists a stake
    reading: cross-check
    required: yes
    require: size(holdings) > 0
    about: holdings
    say: The case lists no stake. Under holdings, give each one's ownership, distributions_received and case.

  only_minority_stakes:
    label: The company does nothing but hold minority stakes
    cite: Scope
    scope: not own_operations
    about: own_operations
    say: >-
      The company has a business of its own, so Appendix B does not apply. Use the methodology for that business, such
      as moodys-midstream.

  at_most_three_stakes:
    label: There are no more than three stakes
    cite: Scope; endnote 28
    basis: typical
    scope: size(holdings) <= 3
    about: holdings
    say: >-
      The company has more than three stakes. Use Moody's methodology for investment holding companies and
      conglomerates, which has no rulebook here.

  stake_is_large_enough:
    label: The stake is at least 15%
    each: holdings
    cite: Scope; Appendix B
    basis: typical
    scope: ownership >= 15%
    about: ownership
    say: >-
      A stake of {ownership} is below the 15% that this methodology expects. Consider Moody's methodology for
      investment holding companies and conglomerates, which has no rulebook here.

  stake_is_a_minority:
    label: The stake is no more than 50%
    each: holdings
    cite: Scope; Exhibit 7
    scope: ownership <= 50%
    about: ownership
    say: A stake of {ownership} is above 50%, so it is not a minority. Use moodys-midstream on the consolidated figures.

  sits_on_the_board:
    label: The holding company has board representation
    cite: Appendix B, Notching considerations
    basis: typical
    scope: board_seat
    about: board_seat
    say: >-
      With no place on the board, the holding company lacks the moderate control that this methodology expects. Consider
      Moody's methodology for investment holding companies and conglomerates, which has no rulebook here.

  can_protect_distributions:
    label: The holding company can veto a cut in distribution policy
    cite: Appendix B, Notching considerations
    basis: typical
    scope: distribution_veto
    about: distribution_veto
    say: >-
      With no veto over distribution policy, the holding company lacks the moderate control that this methodology
      expects. Consider Moody's methodology for investment holding companies and conglomerates, which has no rulebook
      here.
