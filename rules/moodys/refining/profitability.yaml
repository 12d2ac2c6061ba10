section: Profitability and efficiency
about: >-
  A refiner cannot set its prices, so earnings on each barrel and on its capital show whether it can outlast a slump.

inputs:
  ebit:
    label: EBIT
    unit: money
    each: year
    cite: Profitability and Efficiency
    help: >-
      Earnings before interest and taxes of the whole company, not of refining alone. Expense turnaround costs, and
      leave out non-cash gains and losses on inventory.
  throughput_mmbbl:
    label: Throughput
    unit: number
    suffix: million barrels
    each: year
    min: 0
    cite: Profitability and Efficiency
    help: Crude and other feedstocks run by all refineries, in millions of barrels for the whole year.
  capitalization:
    label: Book capitalization
    unit: money
    each: year
    cite: Profitability and Efficiency
    help: The sum of debt, equity, minority_interests and deferred_taxes at the year end. Give the year before too.
    derive:
      when: given(minority_interests, deferred_taxes)
      value: debt + equity + minority_interests + deferred_taxes
      cite: Profitability and Efficiency
  equity:
    label: Book equity
    unit: money
    each: year
    cite: Profitability and Efficiency
    help: Without minority interests. Needed only to work out capitalization, or for a minority owner's ratios.
  minority_interests:
    label: Minority interests
    unit: money
    each: year
    cite: Profitability and Efficiency
    help: Needed only to work out capitalization. Give 0 if there are none.
  deferred_taxes:
    label: Deferred taxes
    unit: money
    each: year
    cite: Profitability and Efficiency
    help: Needed only to work out capitalization. Give 0 if there are none.

rules:
  ebit_per_barrel:
    label: EBIT / throughput barrels
    unit: number
    prefix: US$
    suffix: a barrel
    cite: Profitability and Efficiency
    trend: yes
    value: ebit * usd_millions_per_unit / throughput_mmbbl

  ebit_per_barrel_category:
    label: EBIT / throughput barrels category
    scale: categories
    choices: [A, Baa, Ba, B, Caa, Ca]
    cite: Exhibit 2
    grid:
      of: ebit_per_barrel
      A: at least 8
      Baa: 4 to 8
      Ba: 2 to 4
      B: 1 to 2
      Caa: 0 to 1
      Ca: below 0
    except:
      no-throughput:
        when: computed(ebit_per_barrel) and throughput_mmbbl == 0
        value: A if ebit > 0 else Ca
        basis: interpretation
        reason: >-
          The source has no rule for a year without throughput. As barrels dwindle, a profit per barrel tends to the
          best category and a loss to the worst, so we give A if EBIT is positive and Ca if it is not.
        say: There is no throughput and EBIT is {ebit}, so EBIT per barrel scores {ebit_per_barrel_category}.

  average_capitalization:
    label: Average capitalization
    unit: money
    each: year
    cite: Profitability and Efficiency
    value: (capitalization + previous(capitalization)) / 2

  ebit_to_average_capitalization:
    label: EBIT / average capitalization
    unit: percent
    cite: Profitability and Efficiency
    trend: yes
    value: ebit / average_capitalization

  ebit_to_average_capitalization_category:
    label: EBIT / average capitalization category
    scale: categories
    choices: [A, Baa, Ba, B, Caa, Ca]
    cite: Exhibit 2
    grid:
      of: ebit_to_average_capitalization
      A: at least 15%
      Baa: 12% to 15%
      Ba: 7% to 12%
      B: 4% to 7%
      Caa: 0% to 4%
      Ca: below 0%
    except:
      no-capital:
        when: computed(ebit_to_average_capitalization) and average_capitalization <= 0
        value: Ca
        basis: interpretation
        reason: >-
          The source scores negative capitalization Ca for leverage and is silent here. We do the same, or a loss over
          negative capital would read as a high return.
        say: Average capitalization is {average_capitalization}, so a return on it has no meaning and scores Ca.

  profitability_at_cap:
    label: A profitability ratio is at the industry cap
    cite: Exhibit 2; Profitability and Efficiency
    note: A in [ebit_per_barrel_category, ebit_to_average_capitalization_category]
    say: However high its profitability, a refiner scores no better than A on it, because of the industry's risk.
