section: Ability to recover costs and earn returns
about: Rates that come late or fall short have been a main cause of distress among utilities.

inputs:
  recovery_timeliness:
    label: Timeliness of recovery of operating and capital costs
    scale: categories
    cite: Factor 2a
    help: Look at trackers, riders and formula rates, at how long rate cases take, and at the lag on new investment.
    criteria:
      Aaa: >-
        Every operating cost and a return on all new investment reach rates automatically and at once, and the law bars
        challenges. Rate cases are fast and impartial, and use forecast costs throughout.
      Aa: >-
        Every operating cost reaches rates automatically and fast, and most new investment earns almost at once. Costs
        are rarely disputed. Rate cases are impartial, mainly use forecasts, and soon yield interim rates that are
        final.
      A: >-
        Fuel and other volatile costs pass through in full without much lag, and large projects start to earn promptly.
        Disputes are mostly about big overruns. Rate cases take a fair time and admit the main forecast costs.
      Baa: >-
        Volatile costs usually come back within a year, or later if the utility can bear the wait. Most investment waits
        a moderate time for a rate case, or the formula is unproven. The regulator may slow large increases.
      Ba: >-
        Volatile costs come back in the end without serious strain, but the regulator may be reluctant to raise rates
        for them promptly. Investment may wait rather long, though not so long that key projects are deterred.
      B: >-
        Hindsight reviews or politics can hold up recovery of volatile costs for a material time. The wait on investment
        may be long enough to hurt, or to deter some important projects.
      Caa: >-
        Hindsight reviews or politics can hold up recovery of volatile costs for a very long time. Recovery of
        investment may be in doubt or very slow, or may deter even essential work.

  rate_sufficiency:
    label: Sufficiency of rates and returns
    scale: categories
    cite: Factor 2b
    help: Compare awards with requests, with earlier awards and with peers, and look at why costs were disallowed.
    criteria:
      Aaa: There is no doubt, now or ahead, that rates pay for costs and draw in capital.
      Aa: >-
        Rates cover all costs and reward all investment fairly, with hardly any dispute. Returns are high by world
        standards.
      A: >-
        Rates normally cover all costs and a fair return, with few disallowances. Returns are mostly above the world
        average, and now and then at it.
      Baa: >-
        Rates normally cover operating costs and a broadly fair return. Disallowances are a little more common, but
        capital is easy to raise. Returns are average, and now and then lower.
      Ba: >-
        Rates cover most operating costs, but disallowances may be clearly more common, and returns are less
        predictable, below average or hard to achieve. Capital can usually still be raised. Or the formula omits some
        costs, or rewards investment unclearly or at times poorly.
      B: >-
        Rates sometimes cover cash costs and no more. Increases may be refused largely for political reasons, returns
        may deter investment, and uncertain awards hamper fund raising. Or the formula omits large non-cash costs, or
        generally rewards investment poorly.
      Caa: >-
        Rates often leave large costs unpaid, perhaps even cash costs. Awards may be political, punitive or very
        uncertain, which badly harms access to capital, and returns may deter even upkeep. Or the formula omits large
        cash costs, or mostly rewards investment poorly.
