section: Scale
about: The holding company draws on the whole of each operating company, so scale is scored there.

rules:
  stake_net_ppe_score:
    label: Operating company's net PP&E score
    unit: points
    each: holdings
    cite: Appendix B, Scale and Business Profile
    sealed: yes
    value: held(net_ppe_score)

  opco_net_ppe_score:
    label: Net PP&E score at the operating level
    unit: points
    cite: Appendix B, Scale and Business Profile
    sealed: yes
    when: given(holdings)
    value: first(stake_net_ppe_score for stake in holdings)
    except:
      several-stakes:
        ordinary: yes
        when: size(holdings) > 1
        value: weighted_mean((stake_net_ppe_score for stake in holdings), (stake_value for stake in holdings))
        basis: typical
        say: The operating companies' net PP&E scores are averaged by the value of each stake.

  net_ppe_score:
    label: Net PP&E score
    unit: points
    min: 0.5
    max: 20.5
    cite: Appendix B, Scale and Business Profile
    value: opco_net_ppe_score
    except:
      rounded:
        ordinary: yes
        when: size(holdings) > 1
        value: round(opco_net_ppe_score)
        cite: Endnote 29
        say: The average net PP&E score of {opco_net_ppe_score} rounds to {net_ppe_score}.
        except:
          half:
            when: opco_net_ppe_score - floor(opco_net_ppe_score) == 0.5
            value: ceil(opco_net_ppe_score)
            cite: Endnote 29
            reading: composite-half
            say: The average net PP&E score of {opco_net_ppe_score} is exactly halfway, and is rounded up.
            except:
              worst:
                when: opco_net_ppe_score == 20.5
                value: 20.5
                cite: Endnote 29; Exhibit 5
                reading: composite-worst
                say: Every operating company has the worst net PP&E score, so the average stays at 20.5.

  net_ppe_category:
    label: Net PP&E category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: net_ppe_score, table: score_ranges}

  stake_ebitda_score:
    label: Operating company's EBITDA score
    unit: points
    each: holdings
    cite: Appendix B, Scale and Business Profile
    sealed: yes
    value: held(ebitda_score)

  opco_ebitda_score:
    label: EBITDA score at the operating level
    unit: points
    cite: Appendix B, Scale and Business Profile
    sealed: yes
    when: given(holdings)
    value: first(stake_ebitda_score for stake in holdings)
    except:
      several-stakes:
        ordinary: yes
        when: size(holdings) > 1
        value: weighted_mean((stake_ebitda_score for stake in holdings), (stake_value for stake in holdings))
        basis: typical
        say: The operating companies' EBITDA scores are averaged by the value of each stake.

  ebitda_score:
    label: EBITDA score
    unit: points
    min: 0.5
    max: 20.5
    cite: Appendix B, Scale and Business Profile
    value: opco_ebitda_score
    except:
      rounded:
        ordinary: yes
        when: size(holdings) > 1
        value: round(opco_ebitda_score)
        cite: Endnote 29
        say: The average EBITDA score of {opco_ebitda_score} rounds to {ebitda_score}.
        except:
          half:
            when: opco_ebitda_score - floor(opco_ebitda_score) == 0.5
            value: ceil(opco_ebitda_score)
            cite: Endnote 29
            reading: composite-half
            say: The average EBITDA score of {opco_ebitda_score} is exactly halfway, and is rounded up.
            except:
              worst:
                when: opco_ebitda_score == 20.5
                value: 20.5
                cite: Endnote 29; Exhibit 5
                reading: composite-worst
                say: Every operating company has the worst EBITDA score, so the average stays at 20.5.

  ebitda_category:
    label: EBITDA category
    scale: categories
    cite: Exhibit 5
    sealed: yes
    grid: {of: ebitda_score, table: score_ranges}
