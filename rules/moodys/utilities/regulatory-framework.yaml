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
        Recovery rests on a law or decree, is less sure, and may face harsh prudence tests; the monopoly has wider gaps.
        Or the regime is new where other sectors are regulated with little independence. Courts may lack power or
        independence, though the law is mostly respected, or there is no arbiter and one has seldom been needed.
      B: >-
        Prudence tests can be arbitrary, recovery is doubtful and the monopoly has large gaps. Or the regime is new and
        is expected to be opaque. Courts are weak, or disputes often arise with nobody to settle them. The government
        may step in at creditors' expense from time to time.
      Caa: >-
        The law gives next to no comfort that investment will be recovered, or a new regime is expected to be hostile.
        There is no dependable appeal. The utility may be unable to stop unpaid use, and may be nationalized on poor
        terms.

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
      A: Rulings mostly follow precedent. This utility is usually treated well, even if its peers fare a little worse.
      Baa: >-
        The record is acceptable, with an occasional surprise or political decision. Unfavorable rulings follow the
        rules and do not set out to punish.
      Ba: >-
        Rulings are expected to vary a good deal or to follow politics, and some depart from the rules. Politicians
        sometimes undercut the regulator. Help in a crisis should come, but may be late.
      B: >-
        Rulings are expected to be hard to foresee or arbitrary, or the regulator is new or in upheaval. It is often
        overruled or sets the rules aside. Help in a crisis should come only after long delay.
      Caa: >-
        Rulings are expected to be erratic and often harmful, or helpful ones cannot be enforced. The regulator has lost
        much of its power, or routinely disregards the rules.
