section: Liquidity
about: Utilities keep their access to markets in hard times, so they need a thinner cushion than other companies.

inputs:
  liquidity_sources: {label: Sources of funds, unit: money, min: 0, cite: ¶84}
  liquidity_uses: {label: Uses of funds, unit: money, above: 0, cite: ¶84, help: Over the same period as the sources.}
  forecast_ebitda: {label: Forecast EBITDA, unit: money, cite: ¶84, help: Over the same period as the sources.}
  covenant_headroom:
    label: Fall in forecast EBITDA that the covenants allow
    unit: percent
    max: 100%
    cite: ¶84
    help: Give 100% if no covenant depends on earnings.

rules:
  liquidity_ratio:
    label: Sources / uses of funds
    unit: times
    cite: ¶84
    min: 0
    value: liquidity_sources / liquidity_uses

  liquidity_threshold:
    label: Sources / uses needed for adequate liquidity
    unit: times
    cite: ¶84
    value: 1.1x
    except:
      weaker-business:
        ordinary: yes
        when: business_risk_profile in ["fair", "weak", "vulnerable"]
        value: 1.2x
        say: A {business_risk_profile} business risk profile is below satisfactory, so the standard 1.2x applies.

  liquidity_ratio_met:
    label: Sources / uses reach that level
    unit: yes/no
    cite: ¶84
    value: liquidity_ratio >= liquidity_threshold

  stressed_surplus:
    label: Sources less uses after a 10% fall in EBITDA
    unit: money
    cite: ¶84
    basis: interpretation
    reason: >-
      The source does not say how the fall reaches sources, so it comes off them in full. It ties only the 1.1x to the
      business risk profile, so 10% is used for every utility.
    value: liquidity_sources - 10% * abs(forecast_ebitda) - liquidity_uses

  liquidity_tests_met:
    label: Passes the utility tests for adequate liquidity
    unit: yes/no
    cite: ¶84
    value: stressed_surplus > 0 and covenant_headroom >= 10%
    say: >-
      Sources are {liquidity_ratio} uses, against the {liquidity_threshold} needed. They must also exceed uses after a
      10% fall in EBITDA, which leaves {stressed_surplus}, and the covenants must allow that fall; they allow
      {covenant_headroom}.
    except:
      too-few-sources:
        ordinary: yes
        when: not liquidity_ratio_met
        value: no
        say: Sources fall short of {liquidity_threshold} uses, so liquidity does not pass as adequate.

exhibits:
  - {title: Liquidity, facts: [liquidity_ratio, liquidity_threshold, liquidity_ratio_met, stressed_surplus]}
