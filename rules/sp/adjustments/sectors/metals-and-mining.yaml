section: Metals and mining
about: A miner that takes cash now for a share of its future output has borrowed against that output.

adjustments:
  streaming:
    label: Streaming transactions
    cite: ¶153–160
    inputs:
      stream_is_financing:
        label: The stream has the features of borrowing
        unit: yes/no
        judgement: yes
        cite: ¶155
        help: >-
          Some mix of replacing a loan, cash repayment if delivery fails, recourse, acceleration on default and heavy
          security.
      stream_imputes_interest: {label: The accounts impute interest at a reasonable rate, unit: yes/no, cite: ¶158}
      stream_obligation: {label: Reported unamortized obligation, unit: money, min: 0, help: If interest is imputed.}
      stream_proceeds: {label: Upfront payment within this year's reported CFO, unit: money, min: 0}
      # The rest are for accounts that impute no interest.
      stream_opening_obligation:
        label: Obligation with imputed interest at the start of the year
        unit: money
        min: 0
        help: The upfront payment in the first year. Later it is the adjusted obligation of the year before.
      stream_rate: {label: Interest rate of the stream, unit: percent, min: 0}
      stream_amortization: {label: Reported amortization of the obligation, unit: money, min: 0}
      stream_extra_rate:
        label: Incremental amortization rate
        unit: percent
        min: 0
        help: How far the undiscounted value of all expected deliveries exceeds the upfront payment.
    rules:
      stream_interest:
        label: Interest imputed on the stream
        unit: money
        cite: ¶160
        value: stream_rate * stream_opening_obligation
        except:
          already-imputed:
            when: stream_imputes_interest
            value: 0
            cite: ¶158
            say: The accounts already impute interest on the stream, so none is added.
      stream_revenue:
        label: Revenue that imputed interest would add
        unit: money
        cite: ¶160
        value: stream_amortization * stream_extra_rate
        except:
          already-imputed:
            when: stream_imputes_interest
            value: 0
            cite: ¶158
            say: The accounts already impute interest on the stream, so its revenue stands as reported.
      stream_debt:
        label: Obligation under the stream
        unit: money
        cite: "¶158, ¶160"
        value: stream_obligation
        except:
          imputed-here:
            when: not stream_imputes_interest
            value: max(stream_opening_obligation + stream_interest - stream_amortization - stream_revenue, 0)
            basis: interpretation
            reason: >-
              The source keeps a compounding schedule without setting it out. Interest accrues on the opening balance,
              and the year's deliveries reduce it at year end.
            say: The accounts impute no interest, so the obligation is rolled forward from {stream_opening_obligation}.
    conditions:
      financing:
        require: stream_is_financing
        cite: ¶155
        say: The stream lacks the features of borrowing, so it is not treated as debt.
    effects:
      debt: stream_debt
      revenue: stream_revenue
      ebitda: stream_revenue
      interest_expense: stream_interest
      cfo: -stream_proceeds
