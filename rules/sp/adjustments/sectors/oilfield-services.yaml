section: Oilfield services and equipment
about: Shooting seismic surveys for resale is a running cost, although the accounts capitalize it.

adjustments:
  seismic_data:
    label: Multi-client seismic data
    cite: ¶175–177
    inputs:
      seismic_capex: {label: Capital expenditures on multi-client data, unit: money, min: 0}
      seismic_amortized: {label: Amortization of multi-client data, unit: money, min: 0}
    effects:
      ebitda: -seismic_capex
      depreciation: -seismic_amortized
      ebit: seismic_amortized - seismic_capex
      cfo: -seismic_capex
      capex: -seismic_capex
