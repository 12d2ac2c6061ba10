section: Capitalized development costs
about: Development is a running cost of the business, whether or not the accounts capitalize it.

adjustments:
  capitalized_development:
    label: Capitalized development costs
    cite: ¶69–73
    inputs:
      development_capitalized: {label: Development costs capitalized, unit: money, min: 0}
      development_amortized: {label: Amortization of capitalized development costs, unit: money, min: 0}
      internal_use_software:
        label: The costs are for software that the company uses itself
        unit: yes/no
        default: no
        cite: ¶71
        help: Where only a part is, leave that part out of both amounts.
    rules:
      development_spending:
        label: Development costs expensed
        unit: money
        cite: ¶73
        value: development_capitalized
        except:
          amortization-as-proxy:
            when: not given(development_capitalized)
            value: development_amortized
            cite: ¶69
            basis: typical
            say: The amount capitalized is not given, so the amortization of {development_amortized} stands for it.
    conditions:
      not-internal-software:
        require: not internal_use_software
        cite: ¶71
        basis: typical
        say: Software built for the company's own use stays capitalized, as bought software would.
    effects:
      ebitda: -development_spending
      depreciation: -development_amortized
      ebit: development_amortized - development_spending
      cfo: -development_spending
      capex: {value: -development_spending, cite: "¶70, ¶73"}
