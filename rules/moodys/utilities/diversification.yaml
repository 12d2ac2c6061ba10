section: Diversification
about: A spread of markets, regulators and fuels softens the blow of any one downturn, ruling or price spike.

inputs:
  has_generation:
    label: Has meaningful generation
    unit: yes/no
    help: Without generation, market position weighs 10% and fuel diversity is not scored.
    cite: Factor 3

  market_position:
    label: Market position
    scale: categories
    cite: Factor 3
    help: Judge the size and variety of the economy served, and the number of regulators.
    criteria:
      Aaa: Spread very widely over countries and regions, and so over regulators or economies.
      Aa: Sizable in at least three countries or large regions, which differ well in regulation or economy.
      A: >-
        Sizable in two or three jurisdictions that differ usefully. Or has one steady regulator and a strong, very
        varied economy that has held up in downturns.
      Baa: >-
        Has one steady regulator, or several that behave alike. The economy may be somewhat narrow or cyclical, but can
        bear the rate increases in sight.
      Ba: >-
        The economy is narrower, more cyclical or prone to natural disasters, so rate increases are harder to bear.
        Regulation may be less steady.
      B: >-
        A small, concentrated market with longer or deeper downturns, where rate increases could do real harm. It may be
        open to a single disaster, or be an emerging market. Regulation may swing sharply.
      Caa: >-
        The economy served is markedly concentrated, with a pronounced exposure to a few activities, to macroeconomic
        risk or to natural disasters.

  generation_diversity:
    label: Generation and fuel diversity
    scale: categories
    cite: Factor 3
    help: >-
      Needed only with generation. A challenged source bears heavy but survivable costs from taxes, permits or upgrades.
      A threatened source cannot run now, or is very likely to be shut.
    criteria:
      Aaa: >-
        No source dominates, and fuel prices barely reach the utility or its customers. Almost nothing is challenged or
        threatened.
      Aa: A very good mix with little concentration and slight price exposure. Little is challenged or threatened.
      A: >-
        A good mix with modest price exposure, though one sound source may be large. Little is threatened, and what is
        challenged causes no worry.
      Baa: >-
        A passable mix with moderate price exposure. A challenged source may be large but can be managed, and a moderate
        part is threatened.
      Ba: >-
        A thin mix with more price exposure. A good deal may be challenged or threatened, but it can be replaced without
        much strain.
      B: >-
        Little variety of sources and high price exposure. Much may be challenged or threatened, and replacing it is
        possible but may be painful.
      Caa: >-
        Highly concentrated by source or fuel, and open to price shocks. A very large part may be challenged or
        threatened, and replacing it may be in grave doubt.

rules:
  fuel_diversity_unused:
    label: Fuel diversity is given for a utility without generation
    cite: Factor 3
    when: given(generation_diversity)
    warn: not has_generation
    say: The utility has no generation, so its fuel diversity of {generation_diversity} is not scored.

  generator_without_generation:
    label: A type of company that generates is scored without generation
    reading: cross-check
    when: given(company_type)
    warn: company_type in ["vertically_integrated", "regulated_generation"] and not has_generation
    say: >-
      A company of the type {company_type} owns power stations, but this one is scored as having no meaningful
      generation. Check that answer.
