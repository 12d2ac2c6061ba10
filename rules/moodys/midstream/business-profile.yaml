section: Business profile
about: The less cash flow moves with commodity prices and volumes, the more debt and payout it can bear.

inputs:
  business_profile:
    label: Business profile
    scale: categories
    cite: Exhibit 2; Business Profile
    help: >-
      Expected exposure to prices and volumes, across all segments. Risk usually rises from product pipelines, through
      gas and crude pipelines, terminals and storage, gathering and processing and fuel distribution, to trading. Even
      a small risky segment can lower the category.
    criteria:
      Aaa: >-
        Volumes are secure for the medium and the long term, and commodity prices have no direct effect. The market is
        sheltered or its prospects are strong. Much of the business is contracted for the long term to very sound
        customers.
      Aa: >-
        Volumes are secure for the medium term, with a modest risk beyond it, and commodity prices have no direct
        effect. The market is sheltered or its prospects are strong. Much of the business is contracted for the medium
        or long term to very sound customers.
      A: >-
        Volumes could slip only a little over the medium term, and commodity prices have no direct effect. The market is
        sheltered or its prospects are strong. Much of the business is contracted for the medium term to very sound
        customers.
      Baa: >-
        Prospects are strong. The risk to volumes in the next few years is modest, and commodity prices have a limited
        direct effect.
      Ba: The risk to volumes is somewhat raised, and commodity prices reach earnings directly to a modest extent.
      B: Earnings face a substantial risk from volumes, and a substantial direct one from commodity prices.
      Caa: Very little shields earnings from swings in prices and volumes.
      Ca: Nothing shields earnings from swings in prices and volumes.
