section: Stakes
about: The holding company has no business of its own, so everything starts from what it owns.

inputs:
  holdings:
    label: Stakes
    item: Stake
    cite: Appendix B
    fields:
      name: {label: Name, unit: text}
      ownership:
        label: Ownership
        unit: percent
        above: 0%
        max: 100%
        help: The direct and indirect share that the holding company can be expected to keep.
      rating:
        label: Operating company's rating
        scale: ratings
        help: Its rating, or the stand-alone credit profile that a committee gave it.
      stake_value:
        label: Value of the stake
        unit: money
        above: 0
        cite: Endnote 29
        help: At market price if there is one, or else from multiples or comparable deals. Needed with several stakes.
      distributions_received:
        label: Distributions received
        unit: money
        min: 0
        help: >-
          All that the stake paid in the scored year: dividends of any class, distributions as a limited or a general
          partner, and interest on loans made as a shareholder.
      case:
        label: Operating company
        methodologies: [moodys-midstream]
        instead:
          moodys-refining: Use moodys-minority-holdco for a stake in a refiner.
          moodys-networks: Use moodys-minority-holdco for a stake in a regulated network.
          moodys-utilities: Use moodys-minority-holdco for a stake in a regulated utility.
          moodys-midstream-holdco: >-
            Give the operating company's own case and the indirect ownership, and add the intermediate holding
            company's debt and interest to this one's.

readings:
  composite-half:
    cite: Endnote 29
    reason: >-
      The source rounds a weighted score to the nearest whole number and does not say where a half goes. We send it to
      the weaker side.
  composite-worst:
    cite: Endnote 29; Exhibit 5
    reason: Rounding 20.5 to the weaker side would give 21, but no score is worse than 20.5. We leave it unrounded.

rules:
  opco_outcome:
    label: Operating company's scorecard-indicated outcome
    scale: ratings
    each: holdings
    cite: Exhibit 6
    sealed: yes
    value: held(outcome)

  average_ownership:
    label: Ownership level
    unit: percent
    cite: Appendix B, Notching considerations
    above: 0%
    max: 50%
    when: given(holdings)
    value: first(ownership for stake in holdings)
    except:
      several-stakes:
        ordinary: yes
        when: size(holdings) > 1
        value: weighted_mean((ownership for stake in holdings), (stake_value for stake in holdings))
        basis: typical
        say: With several stakes, ownership is averaged by the value of each.

exhibits:
  - {title: Stakes, each: holdings, facts: [ownership, stake_value, distributions_received, rating, opco_outcome]}
