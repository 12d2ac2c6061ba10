section: Liquidity
about: >-
  Cash coming in and going out over the next twelve months, with markets shut, no facility renewed and no dividend cut.
  It informs the committee, and moves no score.
when: >-
  given(liquidity_cfo, liquidity_cash, liquidity_facilities, liquidity_capex, liquidity_dividends, liquidity_maturities,
  liquidity_hedge_calls, liquidity_other_uses)

inputs:
  liquidity_cfo:
    label: Expected cash from operations
    unit: money
    help: >-
      Over the next twelve months, after interest and working capital. Negative if operations use cash. For a holding
      company, distributions received less its interest and expenses.
    cite: Other considerations, Liquidity
  liquidity_cash:
    label: Cash on hand
    unit: money
    min: 0
    help: At the start of the twelve months.
    cite: Other considerations, Liquidity
  liquidity_facilities:
    label: Undrawn committed facilities
    unit: money
    min: 0
    help: Existing multi-year lines only. Leave out any that expires within the twelve months.
    cite: Other considerations, Liquidity
  liquidity_capex:
    label: Planned capital expenditure
    unit: money
    min: 0
    help: All or most of what is planned for the twelve months.
    cite: Other considerations, Liquidity
  liquidity_dividends:
    label: Planned dividends
    unit: money
    min: 0
    help: Dividends and other distributions for the twelve months, with no cut.
    cite: Other considerations, Liquidity
  liquidity_maturities:
    label: Debt falling due
    unit: money
    min: 0
    help: Short-term and long-term debt that matures within the twelve months.
    cite: Other considerations, Liquidity
  liquidity_hedge_calls:
    label: Possible collateral calls on hedges
    unit: money
    min: 0
    help: Optional.
    cite: Other considerations, Liquidity
  liquidity_other_uses:
    label: Other uses of cash
    unit: money
    min: 0
    help: Optional. Large items particular to the issuer, such as a one-off tax payment.
    cite: Other considerations, Liquidity

readings:
  liquidity-check:
    document: whynotch
    cite: own check
    reason: A figure that is left out is not taken as zero.

rules:
  liquidity_sources:
    label: Total sources
    unit: money
    cite: Other considerations, Liquidity
    sealed: yes
    value: liquidity_cfo + liquidity_cash + liquidity_facilities

  liquidity_uses:
    label: Total uses
    unit: money
    cite: Other considerations, Liquidity
    sealed: yes
    value: >-
      liquidity_capex + liquidity_dividends + liquidity_maturities
      + (liquidity_hedge_calls if given(liquidity_hedge_calls) else 0)
      + (liquidity_other_uses if given(liquidity_other_uses) else 0)

  liquidity_surplus:
    label: Surplus of sources over uses
    unit: money
    cite: Other considerations, Liquidity
    sealed: yes
    value: liquidity_sources - liquidity_uses

  liquidity_cover:
    label: Sources / uses
    unit: times
    document: whynotch
    cite: own measure
    when: liquidity_uses > 0
    sealed: yes
    value: liquidity_sources / liquidity_uses

  liquidity_falls_short:
    label: Sources of cash fall short of uses
    cite: Other considerations, Liquidity
    warn: liquidity_surplus < 0
    say: >-
      Without new financing, sources of {liquidity_sources} do not cover uses of {liquidity_uses} over the next twelve
      months. The outcome takes no account of this, and weak liquidity can outweigh the scorecard.

  liquidity_incomplete:
    label: Liquidity is given in part
    reading: liquidity-check
    warn: not known(liquidity_surplus)
    say: >-
      Liquidity is given only in part, so no surplus or cover is shown. It needs cash from operations, cash on hand,
      undrawn facilities, capital expenditure, dividends and debt falling due, with 0 where there is none.

exhibits:
  - title: Sources and uses over the next twelve months
    consideration: liquidity
    facts:
      - liquidity_cfo
      - liquidity_cash
      - liquidity_facilities
      - liquidity_sources
      - liquidity_capex
      - liquidity_dividends
      - liquidity_maturities
      - liquidity_hedge_calls
      - liquidity_other_uses
      - liquidity_uses
      - liquidity_surplus
      - liquidity_cover
