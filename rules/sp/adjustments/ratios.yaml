section: Credit ratios
about: The ratios set adjusted earnings and cash flow against the debt and the interest that they must pay.

readings:
  meaningless-ratio:
    reason: >-
      The source is silent on net cash and on a denominator of zero or less. Such a ratio could look strong for a weak
      company, or the reverse, so it is left undefined.

rules:
  ffo_to_debt:
    label: FFO / debt
    unit: percent
    each: year
    cite: "¶14, ¶24"
    value: adjusted_ffo / adjusted_debt
    except:
      no-net-debt:
        when: adjusted_debt <= 0
        value: undefined
        reading: meaningless-ratio
        say: Adjusted debt is {adjusted_debt}, so there is no net debt to set FFO of {adjusted_ffo} against.

  debt_to_ebitda:
    label: Debt / EBITDA
    unit: times
    each: year
    cite: "¶14, ¶23"
    min: 0
    value: adjusted_debt / adjusted_ebitda
    except:
      no-earnings:
        when: adjusted_ebitda <= 0 and adjusted_debt >= 0
        value: undefined
        reading: meaningless-ratio
        say: >-
          Adjusted EBITDA is {adjusted_ebitda}, so no multiple of it repays debt of {adjusted_debt}. This is a weakness,
          not low leverage.
        except:
          no-debt-either:
            when: adjusted_debt == 0
            value: undefined
            reading: meaningless-ratio
            say: There is no adjusted debt, and adjusted EBITDA is {adjusted_ebitda}, so the ratio has no meaning.
      net-cash:
        when: adjusted_debt < 0
        value: undefined
        reading: meaningless-ratio
        say: >-
          Adjusted debt is {adjusted_debt}, a net cash position, so its multiple of EBITDA of {adjusted_ebitda} has no
          meaning.

  ffo_cash_interest_coverage:
    label: FFO cash interest coverage
    unit: times
    each: year
    cite: ¶35
    basis: interpretation
    reason: The source names this ratio without its formula. FFO is after cash interest, so that interest is added back.
    value: (adjusted_ffo + adjusted_cash_interest) / adjusted_cash_interest
    except:
      no-interest:
        when: adjusted_cash_interest <= 0
        value: undefined
        reading: meaningless-ratio
        say: Adjusted cash interest is {adjusted_cash_interest}, so FFO of {adjusted_ffo} has no interest to cover.

  ebitda_to_interest:
    label: EBITDA / interest
    unit: times
    each: year
    cite: ¶35
    value: adjusted_ebitda / adjusted_interest_expense
    except:
      no-interest:
        when: adjusted_interest_expense <= 0
        value: undefined
        reading: meaningless-ratio
        say: >-
          Adjusted interest expense is {adjusted_interest_expense}, so EBITDA of {adjusted_ebitda} has no interest to
          cover.

  cfo_to_debt:
    label: CFO / debt
    unit: percent
    each: year
    cite: "¶14, ¶32"
    value: adjusted_cfo / adjusted_debt
    except:
      no-net-debt:
        when: adjusted_debt <= 0
        value: undefined
        reading: meaningless-ratio
        say: Adjusted debt is {adjusted_debt}, so there is no net debt to set CFO of {adjusted_cfo} against.

  focf_to_debt:
    label: FOCF / debt
    unit: percent
    each: year
    cite: "¶14, ¶32"
    value: adjusted_focf / adjusted_debt
    except:
      no-net-debt:
        when: adjusted_debt <= 0
        value: undefined
        reading: meaningless-ratio
        say: Adjusted debt is {adjusted_debt}, so there is no net debt to set FOCF of {adjusted_focf} against.

  dcf_to_debt:
    label: DCF / debt
    unit: percent
    each: year
    cite: "¶14, ¶32"
    value: adjusted_dcf / adjusted_debt
    except:
      no-net-debt:
        when: adjusted_debt <= 0
        value: undefined
        reading: meaningless-ratio
        say: Adjusted debt is {adjusted_debt}, so there is no net debt to set DCF of {adjusted_dcf} against.

exhibits:
  - title: Credit ratios
    each: year
    lacking: yes
    facts:
      - ffo_to_debt
      - debt_to_ebitda
      - ffo_cash_interest_coverage
      - ebitda_to_interest
      - cfo_to_debt
      - focf_to_debt
      - dcf_to_debt
