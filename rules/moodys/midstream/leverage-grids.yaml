# moodys-midstream-holdco scores its own ratios on these grids too.
section: Leverage and coverage

readings:
  midstream-no-debt:
    reason: >-
      The source has no rule for a company without debt. It has no leverage, so we give the best score whatever its
      EBITDA.
  midstream-zero-ebitda:
    reason: >-
      The source gives the worst score to a negative ratio and to any ratio from 10x up. Zero EBITDA lies between the
      two, so we score it the same.

rules:
  ebitda_to_interest_score:
    label: EBITDA / interest expense score
    unit: points
    min: 0.5
    max: 20.5
    cite: Exhibit 2, note 3; Exhibit 5
    interpolate:
      of: ebitda_to_interest
      ranges: score_ranges
      best: 30x
      Aaa: at least 20x
      Aa: 15x to 20x
      A: 10x to 15x
      Baa: 5x to 10x
      Ba: 2.5x to 5x
      B: 1x to 2.5x
      Caa: 0.5x to 1x
      Ca: below 0.5x
      worst: 0x
    except:
      no-interest:
        when: computed(ebitda_to_interest) and interest_expense == 0
        value: 0.5 if ebitda > 0 else 20.5
        reading: zero-denominator
        say: >-
          With no interest to cover, positive EBITDA takes the best score and anything less the worst. EBITDA is
          {ebitda}.

  ebitda_to_interest_category:
    label: EBITDA / interest expense category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: ebitda_to_interest_score, table: score_ranges}

  debt_to_ebitda_score:
    label: Debt / EBITDA score
    unit: points
    min: 0.5
    max: 20.5
    cite: Exhibit 2, note 4; Exhibit 5
    interpolate:
      of: debt_to_ebitda
      ranges: score_ranges
      best: 0.10x
      Aaa: at most 0.5x
      Aa: above 0.5x up to 1.5x
      A: above 1.5x up to 3.5x
      Baa: above 3.5x up to 4.5x
      Ba: above 4.5x up to 5.5x
      B: above 5.5x up to 6.5x
      Caa: above 6.5x up to 7.5x
      Ca: above 7.5x
      worst: 10x
    except:
      negative-ratio:
        when: debt_to_ebitda < 0x
        value: 20.5
        say: EBITDA is negative, so Debt / EBITDA has no meaning and takes the worst score.
      zero-ebitda:
        when: computed(debt_to_ebitda) and debt > 0 and ebitda == 0
        value: 20.5
        reading: midstream-zero-ebitda
        say: There is debt of {debt} and no EBITDA to service it, so Debt / EBITDA takes the worst score.
      no-debt:
        when: computed(debt_to_ebitda) and debt == 0
        value: 0.5
        reading: midstream-no-debt
        say: There is no debt, so Debt / EBITDA takes the best score.

  debt_to_ebitda_category:
    label: Debt / EBITDA category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: debt_to_ebitda_score, table: score_ranges}

  distribution_coverage_score:
    label: Distribution coverage score
    unit: points
    min: 0.5
    max: 20.5
    cite: Exhibit 2, note 5; Exhibit 5
    interpolate:
      of: distribution_coverage
      ranges: score_ranges
      best: 15x
      Aaa: at least 10x
      Aa: 5x to 10x
      A: 2x to 5x
      Baa: 1.2x to 2x
      Ba: 1x to 1.2x
      B: 0.7x to 1x
      Caa: 0.5x to 0.7x
      Ca: below 0.5x
      worst: 0x
    except:
      no-distributions:
        when: computed(distribution_coverage) and distributions == 0
        value: 0.5 if ffo_after_maintenance > 0 else 20.5
        reading: zero-denominator
        say: >-
          With no distributions to cover, cash to spare takes the best score and anything less the worst. FFO less
          maintenance capex is {ffo_after_maintenance}.

  distribution_coverage_category:
    label: Distribution coverage category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: distribution_coverage_score, table: score_ranges}
