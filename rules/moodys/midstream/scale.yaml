section: Scale
about: A larger company spans more basins, services and customers, and raises money more easily.

inputs:
  net_ppe:
    label: Net PP&E
    unit: money
    each: year
    min: 0
    cite: Scale
    help: Property, plant and equipment, after accumulated depreciation and amortization.
  ebitda:
    label: EBITDA
    unit: money
    each: year
    cite: Scale
    help: Pre-tax earnings with interest, depreciation and amortization added back, as adjusted by the analyst.

rules:
  net_ppe_usd:
    label: Net PP&E in US dollars
    unit: number
    prefix: US$
    suffix: million
    min: 0
    cite: Scale
    value: net_ppe * usd_millions_per_unit

  net_ppe_score:
    label: Net PP&E score
    unit: points
    min: 0.5
    max: 20.5
    cite: Exhibit 2, note 1; Exhibit 5
    interpolate:
      of: net_ppe_usd
      ranges: score_ranges
      best: 75000
      Aaa: at least 60000
      Aa: 40000 to 60000
      A: 25000 to 40000
      Baa: 15000 to 25000
      Ba: 5000 to 15000
      B: 1000 to 5000
      Caa: 500 to 1000
      Ca: below 500
      worst: 0

  net_ppe_category:
    label: Net PP&E category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: net_ppe_score, table: score_ranges}

  ebitda_usd:
    label: EBITDA in US dollars
    unit: number
    prefix: US$
    suffix: million
    cite: Scale
    value: ebitda * usd_millions_per_unit

  ebitda_score:
    label: EBITDA score
    unit: points
    min: 0.5
    max: 20.5
    cite: Exhibit 2, note 2; Exhibit 5
    interpolate:
      of: ebitda_usd
      ranges: score_ranges
      best: 10000
      Aaa: at least 7500
      Aa: 5000 to 7500
      A: 3000 to 5000
      Baa: 1000 to 3000
      Ba: 500 to 1000
      B: 100 to 500
      Caa: 0 to 100
      Ca: below 0
      worst: -50

  ebitda_category:
    label: EBITDA category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: ebitda_score, table: score_ranges}
