section: Business profile
when: given(market_diversity, product_slate, feedstock_flexibility, downstream_integration, regulatory_environment)

inputs:
  market_diversity:
    label: Market diversity and fundamentals
    scale: categories
    cite: Exhibit 2; Business Profile
    help: The spread of end markets, the demand in them, and any niche or position that supports prices.
    criteria:
      Aaa: Not open to a refiner. It counts as A.
      Aa: Not open to a refiner. It counts as A.
      A: A wide spread of markets, with strong demand and pricing.
      Baa: A good spread of markets, with sound demand and pricing.
      Ba: A fair spread of markets, with middling demand and pricing.
      B: A limited spread of markets, with limited support from demand or pricing.
      Caa: Narrow markets, with weak demand and pricing.
      Ca: A poor spread of markets, with poor demand and pricing.
  product_slate:
    label: Quality of product slate
    scale: categories
    cite: Exhibit 2; Business Profile
    help: The yield of valuable, clean products against fuel oil, the demand for them, and the freedom to vary the mix.
    criteria:
      Aaa: Not open to a refiner. It counts as A.
      Aa: Not open to a refiner. It counts as A.
      A: Top-grade output, usually rich in diesel or lubricants with little residue.
      Baa: Output is mostly of high value.
      Ba: Sound output, often led by gasoline.
      B: A sizeable part of output is of low value.
      Caa: Output leans to residual oil or to fuels of a low environmental standard.
      Ca: Output is dominated by residual oil or by fuels of a low environmental standard.
  feedstock_flexibility:
    label: Feedstock flexibility
    scale: categories
    cite: Exhibit 2; Business Profile
    help: The range of crudes it can buy well and process, its reliance on imports, and its energy costs against peers.
    criteria:
      Aaa: Not open to a refiner. It counts as A.
      Aa: Not open to a refiner. It counts as A.
      A: Switches with ease among many grades and sources of crude.
      Baa: Has a real choice of grades and sources of crude.
      Ba: Has some choice of grades and sources of crude.
      B: Has little choice of grades or sources of crude.
      Caa: Can switch crudes only with difficulty.
      Ca: Can hardly switch crudes at all.
  downstream_integration:
    label: Downstream integration
    scale: categories
    cite: Exhibit 2; Business Profile
    help: How closely the refineries are tied to the company's own retail, petrochemical and logistics assets.
    criteria:
      Aaa: Not open to a refiner. It counts as A.
      Aa: Not open to a refiner. It counts as A.
      A: Reaches far into retail, petrochemicals or logistics.
      Baa: Has a sizeable business in retail, petrochemicals or logistics.
      Ba: Has some business in retail, petrochemicals or logistics.
      B: Has very little business in retail, petrochemicals or logistics.
      Caa: Its ties to retail, petrochemicals or logistics are weak.
      Ca: Has nothing beyond the refinery gate.
  regulatory_environment:
    label: Regulatory environment
    scale: categories
    cite: Exhibit 2; Business Profile
    help: Spending that rules force on it, its freedom to pass costs on, and its shelter from imports and new entrants.
    criteria:
      Aaa: Not open to a refiner. It counts as A.
      Aa: Not open to a refiner. It counts as A.
      A: Regulation helps long-term results.
      Baa: Regulation helps, or at least does no harm.
      Ba: Regulation neither helps nor harms.
      B: Regulation is at best neutral, and may do harm.
      Caa: Regulation harms long-term results.
      Ca: Regulation endangers the business.

rules:
  market_diversity_category:
    label: Market diversity category
    scale: categories
    cite: Exhibit 2
    cap:
      of: market_diversity
      at: A
      say: No attribute of a refiner counts above A, though its market diversity is judged {market_diversity}.

  product_slate_category:
    label: Product slate category
    scale: categories
    cite: Exhibit 2
    cap:
      of: product_slate
      at: A
      say: No attribute of a refiner counts above A, though its product slate is judged {product_slate}.

  feedstock_flexibility_category:
    label: Feedstock flexibility category
    scale: categories
    cite: Exhibit 2
    cap:
      of: feedstock_flexibility
      at: A
      say: No attribute of a refiner counts above A, though its feedstock flexibility is judged {feedstock_flexibility}.

  downstream_integration_category:
    label: Downstream integration category
    scale: categories
    cite: Exhibit 2
    cap:
      of: downstream_integration
      at: A
      say: >-
        No attribute of a refiner counts above A, though its downstream integration is judged {downstream_integration}.

  regulatory_environment_category:
    label: Regulatory environment category
    scale: categories
    cite: Exhibit 2
    cap:
      of: regulatory_environment
      at: A
      say: >-
        No attribute of a refiner counts above A, though its regulatory environment is judged {regulatory_environment}.

  attribute_categories:
    label: Categories of the five attributes
    scale: categories
    series: yes
    cite: Business Profile
    sealed: yes
    value: >-
      [market_diversity_category, product_slate_category, feedstock_flexibility_category,
      downstream_integration_category, regulatory_environment_category]

  attributes_tied:
    label: The attributes are tied
    cite: Business Profile
    when: computed(business_profile)
    basis: interpretation
    reason: The source does not say how to break a tie. We take the weaker category, as the more cautious.
    note: tied(attribute_categories) and not all_differ(attribute_categories)
    say: Two categories tie for the most attributes, so the weaker of them, {business_profile}, is used.

  attributes_incomplete:
    label: The attributes are not counted
    reading: cross-check
    when: given(business_profile)
    note: >-
      not (given(market_diversity) and given(product_slate) and given(feedstock_flexibility)
      and given(downstream_integration) and given(regulatory_environment))
    say: Only some of the five attributes are given, so they are not counted. The overall judgement is scored.

  one_attribute_may_dominate:
    label: One weak attribute may outweigh the rest
    cite: Business Profile
    basis: typical
    when: computed(business_profile)
    warn: >-
      (market_diversity in [B, Caa, Ca] and rank(market_diversity, categories) > rank(business_profile, categories))
      or (downstream_integration in [B, Caa, Ca]
      and rank(downstream_integration, categories) > rank(business_profile, categories))
      or (regulatory_environment in [Caa, Ca]
      and rank(regulatory_environment, categories) > rank(business_profile, categories))
    say: >-
      Narrow markets, little integration or harmful regulation can each hold the business profile down. Market
      diversity is {market_diversity}, integration {downstream_integration} and regulation {regulatory_environment}, so
      consider whether {business_profile} is too high and should be overridden.

exhibits:
  - title: Attributes of the business profile
    facts: [market_diversity, product_slate, feedstock_flexibility, downstream_integration, regulatory_environment]
