section: Business profile
about: Markets, products, feedstocks, integration and regulation decide how hard the refining cycle hits a company.

inputs:
  business_profile:
    label: Business profile
    scale: categories
    cite: Exhibit 2; Business Profile
    help: >-
      Give this, or all five attributes: market_diversity, product_slate, feedstock_flexibility, downstream_integration
      and regulatory_environment.
    criteria:
      Aaa: Not open to a refiner. It is scored as A.
      Aa: Not open to a refiner. It is scored as A.
      A: >-
        Sells top-grade products into a wide spread of healthy markets, switches crudes with ease, reaches far
        downstream and is helped by regulation.
      Baa: >-
        Sells high-grade products into a good spread of sound markets, has real choice of crudes and a sizeable
        downstream arm, and regulation helps or does no harm.
      Ba: >-
        Sells sound products into a fair spread of markets, has some choice of crudes and some downstream business, and
        regulation neither helps nor harms.
      B: >-
        Sells lower-grade products into a limited spread of markets, has little choice of crudes and hardly any
        downstream business, and regulation is at best neutral.
      Caa: Markets, products, choice of crudes and downstream reach are all weak, and regulation does harm.
      Ca: Markets, products and choice of crudes are poor, nothing lies downstream, and regulation endangers it.
    derive:
      when: >-
        given(market_diversity, product_slate, feedstock_flexibility, downstream_integration, regulatory_environment)
      value: most_frequent(attribute_categories, categories)
      cite: Business Profile
      basis: typical
      say: The business profile takes the category that occurs most often among its five attributes.
      except:
        all-different:
          when: all_differ(attribute_categories)
          value: middle(attribute_categories, categories)
          basis: interpretation
          reason: >-
            The source takes the category that occurs most often, and is silent where none occurs twice. We take the
            middle one of the five.
          say: No category occurs twice among the five attributes, so the middle one, {business_profile}, is used.

rules:
  business_profile_category:
    label: Business profile category
    scale: categories
    cite: Exhibit 2; Business Profile
    cap:
      of: business_profile
      at: A
      say: Refining is too cyclical and risky for Aa or Aaa, so a business profile judged {business_profile} scores A.
