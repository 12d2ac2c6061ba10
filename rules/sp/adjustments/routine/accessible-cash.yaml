section: Accessible cash
about: Cash within quick reach could repay debt, unless the owner or a weak business is likely to use it.

inputs:
  sponsor_owned: {label: A financial sponsor owns the company, unit: yes/no, cite: ¶38}
  business_risk_profile:
    label: Business risk profile
    choices: [excellent, strong, satisfactory, fair, weak, vulnerable]
    judgement: yes
    cite: ¶38
    help: Assessed under S&P's Corporate Methodology, which is not encoded here.

adjustments:
  accessible_cash:
    label: Accessible cash and liquid investments
    cite: ¶36–43
    inputs:
      cash: {label: Cash and liquid investments, unit: money, min: 0}
      inaccessible_cash:
        label: Cash that is out of reach
        unit: money
        min: 0
        cite: "¶36–37, ¶40–41"
        help: >-
          Restricted, trapped in a subsidiary or a currency, owed in tax on repatriation, or held for others. Not
          ordinary working capital, and not escrowed_cash.
      escrowed_cash:
        label: Cash in escrow for debt
        unit: money
        min: 0
        default: 0
        cite: ¶39
        help: A part of cash, held for debt that is in adjusted debt.
      earmarked_cash:
        label: Cash earmarked for maturing debt
        unit: money
        min: 0
        default: 0
        needs_reason: yes
        cite: ¶38
        help: >-
          A part of cash, apart from escrowed_cash, that management is expected to use for that debt. It matters only
          with a sponsor or a weak business.

    rules:
      cash_parts_fit:
        label: The parts of cash fit within the total
        reading: cross-check
        require: inaccessible_cash + escrowed_cash + earmarked_cash <= cash
        about: cash
        say: >-
          Together inaccessible_cash, escrowed_cash and earmarked_cash exceed cash of {cash}. They are separate parts of
          it, so correct one of them.

      cash_netted:
        label: Cash netted against debt
        unit: money
        cite: ¶43
        min: 0
        value: cash - inaccessible_cash
        say: Of cash of {cash}, {inaccessible_cash} is out of reach and the rest is netted against debt.
        except:
          sponsor:
            when: sponsor_owned and not (given(weak_trader) and weak_trader)
            value: earmarked_cash + escrowed_cash
            cite: ¶38–39
            basis: typical
            say: >-
              A financial sponsor owns the company, so only cash earmarked for debt ({earmarked_cash}) or in escrow for
              it ({escrowed_cash}) is netted.
          weak-business:
            when: >-
              business_risk_profile in ["weak", "vulnerable"]
              and not (sponsor_owned or (given(weak_trader) and weak_trader))
            value: earmarked_cash + escrowed_cash
            cite: ¶38–39
            basis: typical
            say: >-
              The business risk profile is {business_risk_profile}, so only cash earmarked for debt ({earmarked_cash})
              or in escrow for it ({escrowed_cash}) is netted.
          weak-trader:
            when: given(weak_trader) and weak_trader
            value: escrowed_cash
            cite: "¶39, ¶125"
            say: >-
              This commodity trader's position or risk management is weak, so only cash in escrow for its debt
              ({escrowed_cash}) is netted.

    effects:
      debt: -cash_netted
