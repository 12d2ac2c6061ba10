section: Scale
about: More capacity and more large plants lower unit costs and soften the blow when one plant stops.

inputs:
  refineries:
    label: Refineries
    item: Refinery
    cite: Scale
    help: List every refinery, or else give crude_capacity_kbpd and large_refineries.
    fields:
      name: {label: Name, unit: text}
      capacity_kbpd:
        label: Capacity
        unit: number
        suffix: kb/d
        above: 0
        help: Crude distillation capacity, in thousands of barrels a day.
      trains:
        label: Full process trains
        unit: count
        min: 1
        step: 1
        default: 1
        cite: Scale, Number of Large-Scale Refineries
        help: Complete processing lines, each able to run while another is down.
  crude_capacity_kbpd:
    label: Crude distillation capacity
    unit: number
    suffix: kb/d
    min: 0
    cite: Scale
    help: In thousands of barrels a day. Give this or the list of refineries.
    derive: {when: given(refineries), value: sum(capacity_kbpd for refinery in refineries), cite: Scale}
  large_refineries:
    label: Large refineries
    unit: count
    min: 0
    step: 1
    cite: Scale
    help: Those above 100 thousand barrels a day, counting each full train. Give this or the list of refineries.
    derive: {when: given(refineries), value: sum(counts_as_large for refinery in refineries), cite: Scale}
  small_refineries:
    label: Small refineries
    unit: count
    min: 0
    step: 1
    cite: Exhibit 2
    help: Those of 100 thousand barrels a day or less. Needed only when none is large.
    derive:
      when: given(refineries)
      value: sum((1 if counts_as_large == 0 else 0) for refinery in refineries)
      cite: Exhibit 2

rules:
  counts_as_large:
    label: Number counted as large
    unit: count
    each: refineries
    min: 0
    step: 1
    cite: Scale, Number of Large-Scale Refineries
    value: 1 if capacity_kbpd > 100 else 0
    except:
      several-trains:
        when: capacity_kbpd > 100 and trains > 1
        value: trains
        say: A large refinery of {capacity_kbpd} counts once for each of its {trains} full trains.
        except:
          trains-too-small:
            when: capacity_kbpd / trains <= 100
            value: ceil(capacity_kbpd / 100) - 1
            basis: interpretation
            reason: >-
              The source's only example has trains that are large in their own right. We do not let a train count as a
              large refinery unless it could be one.
            say: >-
              A refinery of {capacity_kbpd} cannot have {trains} trains that are each above 100 kb/d, so it counts only
              as many times as it could be split into parts above that size.

  crude_capacity_kbpd_category:
    label: Crude distillation capacity category
    scale: categories
    cite: Exhibit 2
    grid:
      of: crude_capacity_kbpd
      Aaa: at least 3000
      Aa: 2000 to 3000
      A: 1000 to 2000
      Baa: 500 to 1000
      Ba: 250 to 500
      B: 50 to 250
      Caa: 25 to 50
      Ca: below 25

  large_refineries_category:
    label: Large refineries category
    scale: categories
    cite: Exhibit 2
    grid:
      of: large_refineries
      Aaa: at least 15
      Aa: 9 through 14
      A: 6 through 8
      Baa: 3 through 5
      Ba: 2
      B: 1
      Caa: below 1
    except:
      none-large:
        when: large_refineries == 0
        value: Caa if small_refineries > 1 else Ca
        say: No refinery is large. Several small ones score Caa and a single one Ca; the company has {small_refineries}.

  has_a_refinery:
    label: The company has a refinery
    reading: cross-check
    when: large_refineries == 0
    require: small_refineries > 0
    about: small_refineries
    say: The case gives no large refinery and no small one. Correct large_refineries or small_refineries.

exhibits:
  - {title: Refineries, each: refineries, facts: [capacity_kbpd, trains, counts_as_large]}
