section: Volatility table
about: The steadier a utility's cash flow, the more lenient the table of benchmarks that its ratios are held against.

inputs:
  regulated_share:
    label: Share of operating cash flow from regulated activities
    unit: percent
    min: 0
    max: 100%
    cite: ¶78–80
  low_volatility_eligible:
    label: It qualifies for the low-volatility table under the Corporate Methodology
    unit: yes/no
    cite: ¶78
  low_risk_operations:
    label: The vast majority of operating cash flow is from low-risk regulated operations
    unit: yes/no
    judgement: yes
    cite: ¶78
    help: Such as a network with no commodity exposure and very little operating risk.
  stable_credit_measures:
    label: Credit measures have been stable and should stay so
    unit: yes/no
    judgement: yes
    cite: ¶78
  low_funding_costs:
    label: Long-term credit spreads have long been low and should stay so
    unit: yes/no
    judgement: yes
    cite: ¶78
  non_utility_contained:
    label: Any non-utility activities are separate, nonstrategic and neither risky nor volatile
    unit: yes/no
    judgement: yes
    cite: ¶78
  other_activities_position:
    label: Average competitive position of the unregulated activities
    unit: number
    min: 1
    max: 6
    judgement: yes
    cite: "¶17, ¶79"
    help: From 1 (excellent) to 6 (vulnerable).

rules:
  meets_low_volatility:
    label: Meets the tests for the low-volatility table
    unit: yes/no
    cite: ¶78
    value: no
    except:
      strong-regulation:
        ordinary: yes
        when: regulatory_advantage == "strong"
        value: no
        say: Regulation is strong, but only {regulated_share} of cash flow is regulated, too little for the low table.
        except:
          mostly-regulated:
            ordinary: yes
            when: regulated_share > 50%
            value: >-
              low_volatility_eligible and low_risk_operations and stable_credit_measures and low_funding_costs
              and non_utility_contained
            say: Regulation is strong and most cash flow is regulated, so the remaining tests decide, and all must hold.
            except:
              fails-a-test:
                ordinary: yes
                when: >-
                  (given(low_volatility_eligible) and not low_volatility_eligible)
                  or (given(low_risk_operations) and not low_risk_operations)
                  or (given(stable_credit_measures) and not stable_credit_measures)
                  or (given(low_funding_costs) and not low_funding_costs)
                  or (given(non_utility_contained) and not non_utility_contained)
                value: no
                say: Regulation is strong, but the utility fails one of the other tests for the low-volatility table.

  meets_medial_volatility:
    label: Meets the tests for the medial-volatility table
    unit: yes/no
    cite: ¶79
    value: regulated_share > 50%
    except:
      weak-regulation:
        ordinary: yes
        when: regulatory_advantage in ["adequate/weak", "weak"]
        value: no
        say: The medial-volatility table needs a regulatory advantage of adequate or better.
      strong-regulation:
        ordinary: yes
        when: regulatory_advantage == "strong"
        value: regulated_share > 50%
        say: >-
          With strong regulation, the medial-volatility table is open to a utility whose cash flow is mostly regulated,
          and closed to one with less than about a third regulated.
        except:
          a-third-or-more:
            ordinary: yes
            when: regulated_share >= 33% and regulated_share <= 50%
            value: other_activities_position <= 3
            basis: interpretation
            reason: The source asks for about a third of cash flow, which is read as at least 33%.
            say: >-
              With {regulated_share} of cash flow under strong regulation, the other activities must average 3 or
              better. They average {other_activities_position}.

  volatility_table:
    label: Volatility table
    choices: [low, medial, standard]
    cite: ¶80
    value: '"standard"'
    say: A regulatory advantage of {regulatory_advantage} calls for the standard-volatility table.
    except:
      low:
        ordinary: yes
        when: meets_low_volatility
        value: '"low"'
        cite: ¶78
        say: The utility passes every test for the low-volatility table, so that table applies.
      medial:
        ordinary: yes
        when: meets_medial_volatility and not meets_low_volatility
        value: '"medial"'
        cite: ¶79
        say: >-
          With {regulated_share} of cash flow regulated and a regulatory advantage of {regulatory_advantage}, the
          utility qualifies for the medial-volatility table. It does not pass every test for the low one.
      too-little-regulated:
        ordinary: yes
        when: >-
          not meets_low_volatility and not meets_medial_volatility
          and not (regulatory_advantage in ["adequate/weak", "weak"])
        value: '"standard"'
        say: Only {regulated_share} of cash flow is regulated, so the standard-volatility table applies.
        except:
          between-the-tests:
            when: regulated_share > 1 / 3
            value: '"standard"'
            cite: ¶78–80
            basis: interpretation
            reason: The three paragraphs leave this case out, so it takes the strictest table.
            say: >-
              With {regulated_share} of cash flow regulated and a regulatory advantage of {regulatory_advantage}, the
              utility fits no table's description and takes the standard one.
