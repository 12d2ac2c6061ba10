section: Financial guarantees
about: A guarantee of another's debt can become the company's own debt.

adjustments:
  financial_guarantees:
    label: Financial guarantees
    cite: ¶90–92
    inputs:
      guarantees:
        label: Financial guarantees not in reported debt
        unit: money
        min: 0
        help: After tax, and whether or not the balance sheet shows them.
      counter_guarantees: {label: Part that another party has counter-guaranteed, unit: money, min: 0, cite: ¶90}
      counter_guarantor_investment_grade:
        label: The counter-guarantor is rated BBB- or higher
        unit: yes/no
        cite: "¶4, ¶90"
    rules:
      counter_guarantee_credit:
        label: Counter-guarantees netted
        unit: money
        cite: ¶90
        basis: typical
        when: given(counter_guarantees, counter_guarantor_investment_grade)
        value: min(counter_guarantees, guarantees)
        except:
          weak-counter-guarantor:
            when: not counter_guarantor_investment_grade
            value: 0
            cite: "¶4, ¶90"
            say: The counter-guarantor is below investment grade, so the guarantees count in full.
    effects:
      debt: >-
        guarantees - counter_guarantee_credit if given(counter_guarantees, counter_guarantor_investment_grade)
        else guarantees
