section: Scale and complexity of capital program
about: Large or difficult building work can overrun, need funding and distract management.

inputs:
  capital_program:
    label: Scale and complexity of capital program
    scale: categories
    cite: Exhibit 2; Scale and Complexity of Capital Program
    help: >-
      Count spending outside the regulated business too. The percentages are examples, and difficulty can outweigh size.
    criteria:
      Aaa: Modern assets need only simple upkeep. As a guide, yearly capex is under 4% of the asset base.
      Aa: Well-developed assets need upkeep and no more. As a guide, yearly capex is 4% to 6% of the asset base.
      A: >-
        The work is mostly upkeep, with a few bigger or harder projects. As a guide, yearly capex is 6% to 8% of the
        asset base.
      Baa: >-
        The work is replacement and several low-risk new projects, or its size is manageable: as a guide, 8% to 12% of
        the asset base a year.
      Ba: >-
        A few big, difficult projects take most of the money, or the program is large: as a guide, 12% to 20% of the
        asset base a year. Funding it is a challenge.
      B: >-
        One large or complex project, with high risk, takes most of the money, or the program is very large: as a guide,
        20% to 30% of the asset base a year. Funding it is likely to be hard.
      Caa: >-
        Very risky technical projects take most of the money, or the program is huge: as a guide, 30% of the asset base
        a year or more. It is likely to endanger the company's finances.
  capex:
    label: Capital expenditure
    unit: money
    each: year
    min: 0
    help: Optional. It is shown as a share of the asset base, as a guide to the judgement, and is not scored.
    cite: Scale and Complexity of Capital Program

rules:
  capex_share:
    label: Capex / asset base
    unit: percent
    min: 0
    cite: Scale and Complexity of Capital Program
    when: given(capex, capex_share)
    value: capex / rab if given(rab) else capex / fixed_assets

  capex_share_guide:
    label: Category that the size of capex suggests
    scale: categories
    cite: Exhibit 2
    basis: typical
    when: given(capex, capex_share)
    grid:
      of: capex_share
      Aaa: below 4%
      Aa: 4% to 6%
      A: 6% to 8%
      Baa: 8% to 12%
      Ba: 12% to 20%
      B: 20% to 30%
      Caa: at least 30%

  capex_is_guidance:
    label: Capex share beside the judgement
    cite: Scale and Complexity of Capital Program
    when: given(capex, capex_share)
    note: defined(capex_share)
    say: >-
      Capex is {capex_share} of the asset base, a size that suggests {capex_share_guide}. This is only a guide: the
      analyst's judgement of {capital_program}, which also weighs complexity, is scored.

  capex_without_asset_base:
    label: Capex is given without an asset base
    reading: cross-check
    when: given(capex) and not known(capex_share)
    warn: yes
    say: >-
      Capex of {capex} cannot be shown as a share of the asset base until the regulated asset base or the fixed assets
      are given.

  capex_share_on_edge:
    label: Capex share is on the edge between two inner bands
    cite: Exhibit 2
    reading: inner-edge
    when: given(capex, capex_share)
    note: capex_share in [6%, 8%, 12%, 20%]
    say: A capex share of exactly {capex_share} takes the band that starts there.
