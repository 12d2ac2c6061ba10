section: Outcome before notching
about: The operating company's rating is lowered by as many notches as the added debt lowers its sector scorecard.

inputs:
  opco_rating:
    label: Operating company's rating
    scale: ratings
    help: Its baseline credit assessment if it is government-related. Not needed if each stake gives its own.
    cite: Exhibit 1, line A
    derive:
      when: given(holdings)
      value: first(stake_rating for stake in holdings)
      cite: Exhibit 1, line A
      except:
        several-stakes:
          ordinary: yes
          when: size(holdings) > 1
          value: symbol(round(sum(stake_weight * rank(stake_rating, ratings) for stake in holdings)), ratings)
          cite: Footnote 15
          reading: two-stakes
          say: The stakes' ratings are averaged by their distributions, and that average caps the outcome.
  opco_scorecard_outcome:
    label: Operating company's scorecard outcome
    scale: ratings
    help: From the sector's scorecard. Not needed if the stake gives its case.
    cite: Exhibit 1, line B
    derive: {when: size(holdings) == 1, value: first(opco_outcome for stake in holdings), cite: "Exhibit 1, line B"}
  holdco_scorecard_outcome:
    label: Holding company's scorecard outcome
    scale: ratings
    help: >-
      From the same scorecard, with consolidated leverage and coverage and the weaker financial policy. Not needed if
      the stake gives its case.
    cite: Exhibit 1, line C
    derive: {when: size(holdings) == 1, value: first(holdco_outcome for stake in holdings), cite: "Exhibit 1, line C"}
  adjustment_notches:
    label: Analyst's adjustment
    unit: notches
    min: -20
    max: 20
    step: 1
    needs_reason: yes
    help: Notches down, or up if negative, for a forward view of leverage or for what other ratios show.
    cite: Outcome before Notching

readings:
  no-uplift:
    cite: Outcome before Notching
    reason: >-
      The source subtracts the gap between the scorecards and caps the result at the operating company's rating. It does
      not speak of a holding company that scores better, whose gap we take as zero.

rules:
  rating_within_stakes:
    label: An override of the starting rating stays within the stakes' own
    cite: Operating Company Credit Quality
    when: given(holdings) and not computed(opco_rating)
    require: rank(opco_rating, ratings) >= min(rank(stake_rating, ratings) for stake in holdings)
    about: opco_rating
    say: >-
      opco_rating is given as {opco_rating}, but no stake is rated that high, and the operating company's rating caps
      the holding company. Correct the stake's own rating instead.

  rating_only_caps:
    label: With several stakes, an overridden rating is only a cap
    reading: cross-check
    when: size(holdings) > 1
    warn: overridden(opco_rating)
    say: >-
      With several stakes, each is notched from its own rating. The overriding rating of {opco_rating} only caps their
      average, and the holding company's debt takes no notches off it. To move the starting point, change a stake's
      rating.

  scorecard_gap:
    label: Notches lost between the two scorecards
    unit: notches
    min: 0
    step: 1
    cite: Exhibit 3
    when: size(holdings) <= 1
    value: rank(holdco_scorecard_outcome, ratings) - rank(opco_scorecard_outcome, ratings)
    except:
      no-uplift:
        when: rank(holdco_scorecard_outcome, ratings) < rank(opco_scorecard_outcome, ratings)
        value: 0
        reading: no-uplift
        say: >-
          The holding company's scorecard gives {holdco_scorecard_outcome}, better than the operating company's
          {opco_scorecard_outcome}. That earns no uplift.

  stake_gap:
    label: Notches lost on the stake's scorecard
    unit: notches
    each: holdings
    min: 0
    step: 1
    cite: Exhibit 3
    when: size(holdings) > 1
    value: rank(holdco_outcome, ratings) - rank(opco_outcome, ratings)
    except:
      no-uplift:
        when: rank(holdco_outcome, ratings) < rank(opco_outcome, ratings)
        value: 0
        reading: no-uplift
        say: The consolidated scorecard gives {holdco_outcome}, better than {opco_outcome}. That earns no uplift.

  stake_outcome:
    label: Preliminary outcome of the stake
    scale: ratings
    each: holdings
    cite: Exhibit 1
    when: size(holdings) > 1
    sealed: yes
    value: notch_down(stake_rating, stake_gap, ratings)

  composite_position:
    label: Weighted place on the rating scale (Aaa is 1)
    unit: points
    cite: Footnote 15
    reading: two-stakes
    when: size(holdings) > 1
    sealed: yes
    value: sum(stake_weight * rank(stake_outcome, ratings) for stake in holdings)

  outcomes_belong_to_stakes:
    label: With several stakes, each gives its own outcomes
    reading: cross-check
    when: size(holdings) > 1
    require: not given(opco_scorecard_outcome, holdco_scorecard_outcome)
    about: holdings
    say: >-
      With several stakes, opco_scorecard_outcome and holdco_scorecard_outcome are not used. Give each stake its case,
      or its own opco_outcome and holdco_outcome.

  preliminary_outcome:
    label: Preliminary outcome
    scale: ratings
    cite: Exhibit 1
    value: notch_down(opco_rating, scorecard_gap, ratings)
    except:
      several-stakes:
        ordinary: yes
        when: size(holdings) > 1
        value: symbol(round(composite_position), ratings)
        cite: Footnote 15
        reading: two-stakes
        say: The stakes' outcomes average {composite_position} on the scale, which is rounded to the nearest notch.

  adjusted_outcome:
    label: Preliminary outcome as adjusted
    scale: ratings
    cite: Outcome before Notching
    basis: typical
    when: given(adjustment_notches)
    sealed: yes
    value: >-
      notch_down(preliminary_outcome, adjustment_notches, ratings) if adjustment_notches >= 0
      else notch_up(preliminary_outcome, abs(adjustment_notches), ratings)

  outcome_before_notching:
    label: Outcome before notching
    scale: ratings
    cite: General Approach; Exhibit 1
    cap:
      of: adjusted_outcome if given(adjustment_notches) else preliminary_outcome
      at: opco_rating
      say: The holding company can stand no higher than the operating company's {opco_rating}.

  adjustment_beside_given_outcome:
    label: An adjustment is given beside a ready-made outcome before notching
    reading: cross-check
    when: given(adjustment_notches) and not computed(outcome_before_notching)
    warn: adjustment_notches != 0
    say: >-
      The outcome before notching of {outcome_before_notching} is taken as already adjusted, so the adjustment of
      {adjustment_notches} is not applied.
