section: Commodity trading
about: Hedged inventory that a trader could sell within a month is nearly as good as cash.

inputs:
  commodity_trader:
    label: The company is a commodity trader
    unit: yes/no
    cite: ¶123
    help: An agribusiness or cooperative that also trades gives trading_share instead.
  weak_trader:
    label: The trader is weak in business position, or in trading risk and its management
    unit: yes/no
    judgement: yes
    cite: ¶125
  trading_share:
    label: Trading's share of normalized EBIT, EBITDA or gross margin
    unit: percent
    min: 0
    max: 100%
    cite: ¶112–113
    help: For an agribusiness or cooperative. A trader gives commodity_trader instead.

rules:
  trader_is_assessed:
    label: A trader's cash is netted only once its position is assessed
    cite: ¶125
    when: given(commodity_trader) and given(cash)
    require: not commodity_trader or given(weak_trader)
    about: commodity_trader
    say: Whether a trader's cash is netted depends on its business position and trading risk. Give weak_trader.

  weak_trader_is_a_trader:
    label: Only a commodity trader is assessed as one
    reading: cross-check
    when: given(commodity_trader) and given(weak_trader)
    require: commodity_trader or not weak_trader
    about: weak_trader
    say: The company is not a commodity trader, so weak_trader does not apply to it. Correct one of the two.

tables:
  commodity_haircuts:
    label: Haircut by commodity risk category
    cite: ¶128
    values: {category_1: 10%, category_2: 25%}

adjustments:
  marketable_inventory:
    label: Adjusted readily marketable inventories
    cite: "¶112–113, ¶126–129"
    inputs:
      trading_inventories:
        label: Trading inventories
        item: Commodity
        fields:
          name: {label: Name, unit: text}
          inventory_value: {label: Reported value, unit: money, min: 0}
          marketable_share:
            label: Share that is readily marketable
            unit: percent
            min: 0
            max: 100%
            judgement: yes
            cite: ¶127
            help: >-
              The part that is hedged or pre-sold, is not for processing, could be sold in 30 days without harming the
              franchise, and would yield cash that can repay debt.
          commodity_risk:
            label: Commodity risk category
            choices: [category_1, category_2]
            cite: ¶128
            help: From S&P's commodities trading methodology, which is not encoded here.
          hedge_unwind_cost: {label: Cash needed to close the hedges, unit: money, min: 0, default: 0, cite: ¶127}
    rules:
      marketable_value:
        label: Marketable value after the haircut
        unit: money
        cite: ¶127–128
        each: [trading_inventories, year]
        min: 0
        value: inventory_value * marketable_share * (1 - lookup(commodity_haircuts, commodity_risk)) - hedge_unwind_cost
        except:
          costly-hedges:
            when: >-
              hedge_unwind_cost > inventory_value * marketable_share * (1 - lookup(commodity_haircuts, commodity_risk))
            value: 0
            basis: interpretation
            reason: The source is silent on hedges that cost more to close than the inventory fetches. No debt is added.
            say: Closing the hedges would cost {hedge_unwind_cost}, more than the inventory fetches, so none is netted.
      trading_is_significant:
        label: Trading is significant
        unit: yes/no
        cite: ¶112
        value: trading_share > 10%
        except:
          trader:
            when: given(commodity_trader) and commodity_trader
            value: yes
            cite: ¶126
            say: The company is a commodity trader, so its marketable inventory is netted whatever its business risk.
    conditions:
      significant-trading:
        require: trading_is_significant
        cite: ¶112
        say: Trading makes up no more than 10% of the business, so its inventory is not netted against debt.
    effects:
      debt: -sum(marketable_value for commodity in trading_inventories)
