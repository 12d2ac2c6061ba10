section: Currency

inputs:
  usd_rate:
    label: Exchange rate
    unit: number
    suffix: US dollars per unit of currency
    above: 0
    help: >-
      Needed when the case is not in US dollars and either a threshold is, or a holder and its stake differ in currency.

readings:
  exchange-rate-check:
    document: whynotch
    cite: own check
    reason: The source has no such test. Ours only catches an exchange rate given for a case in US dollars.

rules:
  usd_millions_per_unit:
    label: US$ millions in one unit of the case's figures
    unit: number
    cite: Exhibit 2
    sealed: yes
    value: unit_size / 1000000
    except:
      other-currency:
        ordinary: yes
        when: currency != "USD"
        value: unit_size * usd_rate / 1000000
        basis: interpretation
        reason: The source sets thresholds in US dollars and names no exchange rate. We use the one that the case gives.
        say: The thresholds are in US dollars, so figures in {currency} are converted at {usd_rate}.

  usd_rate_fits_currency:
    label: An exchange rate is given only for another currency
    reading: exchange-rate-check
    when: given(usd_rate)
    require: currency != "USD" or usd_rate == 1
    about: usd_rate
    say: The case is in US dollars, yet usd_rate is not 1. Set currency, or remove usd_rate.
