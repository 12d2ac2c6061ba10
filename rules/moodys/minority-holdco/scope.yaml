section: Scope
about: The method fits only a passive owner of one or two sizable stakes that it does not control.

inputs:
  controls_opco:
    label: Control of an operating company
    unit: yes/no
    help: Control of its decisions, whatever the percentage owned.
    cite: Scope, footnotes 8 and 9
  own_operations: {label: Meaningful business of its own, unit: yes/no, cite: Scope}
  long_term_holding: {label: Intention to keep its stakes for the long term, unit: yes/no, cite: Scope}
  relies_on_distributions: {label: Reliance on distributions to pay its debt, unit: yes/no, cite: Scope}
  expects_more_stakes: {label: Plans for more than two stakes, unit: yes/no, cite: Scope}
  stake_size:
    label: Ownership of the operating company
    unit: percent
    above: 0%
    max: 100%
    help: Only for a case that does not list its holdings.
    cite: Scope
  opco_sector:
    label: Operating company's sector
    names: {non_financial: non-financial}
    judgement: no
    cite: Introduction, footnote 6; Scope, footnote 7
    criteria:
      non_financial: Any company outside finance but midstream energy. Utilities, infrastructure and REITs count.
      midstream: Midstream energy, whose own methodology covers minority holders. Out of scope.
      covered_financial: An asset manager, insurance broker, finance company or securities industry service provider.
      other_financial: A bank, an insurer or any other financial company. Out of scope.

rules:
  has_no_control:
    label: The company does not control the operating company
    cite: Scope, footnotes 8 and 9
    scope: not controls_opco
    about: controls_opco
    say: >-
      The company controls its operating company, so this methodology does not apply at any percentage. Use the sector's
      own, such as moodys-utilities, moodys-networks or moodys-refining, on consolidated figures.

  only_holds_stakes:
    label: The company has no meaningful operations
    cite: Scope
    scope: not own_operations
    about: own_operations
    say: The company has a meaningful business of its own. Use the methodology for that business.

  holds_for_long:
    label: The stakes are long-term
    cite: Scope
    scope: long_term_holding
    about: long_term_holding
    say: >-
      The stakes are not held for the long term. Consider Moody's methodology for investment holding companies and
      conglomerates, which is not encoded here.

  lives_on_distributions:
    label: Distributions are the main source of debt service
    cite: Scope
    scope: relies_on_distributions
    about: relies_on_distributions
    say: Debt is not paid mainly from distributions. Use the methodology for whatever does pay it.

  at_most_two_stakes:
    label: There are no more than two stakes
    cite: Scope
    basis: typical
    scope: >-
      size(holdings) <= 2 and not (given(expects_more_stakes) and expects_more_stakes) if given(holdings)
      else not expects_more_stakes
    about: holdings
    say: >-
      The company holds, or expects to hold, more than two stakes. Use Moody's methodology for investment holding
      companies and conglomerates, which is not encoded here.

  stake_is_large_enough:
    label: The stake is at least 15%
    each: holdings
    cite: Scope
    basis: typical
    scope: ownership >= 15%
    about: ownership
    say: >-
      A stake of {ownership} is below the 15% that this methodology expects. Consider Moody's methodology for investment
      holding companies and conglomerates, which is not encoded here, or waive this test if the stake is still
      meaningful.

  stake_is_a_minority:
    label: The stake is no more than 50%
    each: holdings
    cite: Scope
    basis: typical
    scope: ownership <= 50%
    about: ownership
    say: >-
      A stake of {ownership} usually brings control. Use the sector's own methodology, such as moodys-utilities, on
      consolidated figures, or waive this test if the company has no control.

  stake_size_is_typical:
    label: The stake is between 15% and 50%
    cite: Scope
    basis: typical
    when: not given(holdings) or given(stake_size)
    scope: stake_size >= 15% and stake_size <= 50%
    about: stake_size
    say: >-
      A stake of {stake_size} is outside 15% to 50%. For a larger one use the sector's own methodology. For a smaller
      one consider Moody's methodology for investment holding companies and conglomerates, which is not encoded here.

  stake_size_beside_holdings:
    label: Ownership is given in one place
    reading: cross-check
    when: given(stake_size) and given(holdings)
    warn: stake_size not in [first(ownership for stake in holdings), last(ownership for stake in holdings)]
    say: The case gives a stake size of {stake_size}, but each stake's own ownership is what is used.

  sector_is_not_midstream:
    label: The sector has no guidance of its own
    cite: Scope, footnote 7
    scope: opco_sector != "midstream"
    about: opco_sector
    say: A sector's own guidance prevails. Use moodys-midstream-holdco for a midstream stake.

  sector_is_covered:
    label: The sector is covered
    cite: Introduction, footnote 6
    scope: opco_sector != "other_financial"
    about: opco_sector
    say: >-
      Stakes in banks, insurers and most other financial companies are not covered. Use Moody's methodology for that
      sector, which is not encoded here.
