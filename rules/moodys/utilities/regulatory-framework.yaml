section: Regulatory framework
about: A monopoly's income is decided by law and by its regulator, so the quality of both comes first.

inputs:
  legislative_underpinnings:
    label: Legislative and judicial underpinnings
    scale: categories
    cite: Factor 1a
    help: >-
      Weigh the statute, the courts and the monopoly together. A strong monopoly is presumed and earns nothing by
      itself, but an eroding one lowers the score. Count material subsidies as rates.
    criteria:
      Aaa: >-
        A complete national statute spells out how rates are set and puts recovery of needed investment beyond doubt.
        Customers have almost no way to leave. The law rarely needs changing, and changes anticipate problems.
        Independent national courts have a deep body of rulings to draw on.
      Aa: >-
        A complete national or regional statute sets out most of the method, and investment is recovered after only
        light review. The monopoly is extremely secure. Amendments come promptly, help the utility and reflect its
        views. Appeal lies to independent national courts with strong precedent.
      A: >-
        A mature statute gives general direction on rates and promises recovery of prudent investment. The monopoly is
        very secure. Amendments have on balance helped, and the utility was heard. Appeal lies to independent national
        courts with clear precedent.
      Baa: >-
        The law, which may be municipal, broadly promises recovery under mostly sensible prudence tests, and the
        monopoly has some gaps. Or the regime is new in a country that regulates other sectors well. Amendments are fair
        but may be slow. Independent regional courts are open, or have never been needed.
      Ba: >-
        Recovery rests on a law or decree, is somewhat less sure, and may face harsh prudence tests; the monopoly may
        have wider gaps. Or the regime is new where other sectors are regulated less independently and openly. Courts
        may lack clear power or full independence, though the law is mostly respected, or there is no arbiter and one
        has seldom been needed.
      B: >-
        Prudence tests may be harsh or at times arbitrary, recovery is less assured, and the monopoly, though fairly
        strong, may have large gaps. Or the regime is new and is expected to be less independent and open. Courts may
        lack clear power or full independence, though the law is mostly respected, or there is no arbiter and one is
        often needed. The government may step in at creditors' expense from time to time.
      Caa: >-
        The law gives little comfort that investment will be recovered, or a new regime is expected to be erratic or
        hostile. Courts may lack clear power or are not seen as fully independent, or there may be no effective arbiter.
        The utility may struggle to stop unpaid use, and may face nationalization or other intervention at creditors'
        expense.

  regulatory_consistency:
    label: Consistency and predictability of regulation
    scale: categories
    cite: Factor 1b
    help: Judge what regulators and politicians have done to this utility, more than what they say.
    criteria:
      Aaa: Over many years, rulings have been foreseeable and favorable, for this utility and for its peers.
      Aa: >-
        A substantial record shows few surprises. The regulator usually backs the sector, and has nearly always backed
        this utility firmly.
      A: >-
        Rulings have for the most part been foreseeable and consistent. This utility is usually treated well, even if
        its peers fare a little worse.
      Baa: >-
        The record is acceptable, with an occasional surprise or political decision. Unfavorable rulings follow the
        rules and do not set out to punish.
      Ba: >-
        Rulings are expected to vary a good deal or to follow politics, and some may depart from the rules. Politicians
        may sometimes undercut the regulator. Help in a crisis should come, but may be late.
      B: >-
        Rulings are expected to be hard to foresee or somewhat arbitrary, or the regulator is unproven, erratic or in
        upheaval. It may often be undercut or set the rules aside. Help in a crisis should come in the end, after a
        material delay or longer.
      Caa: >-
        Rulings are expected to be very erratic and often harmful, or helpful ones often cannot be enforced. The
        regulator may have lost much of its power, or may routinely disregard the rules.
