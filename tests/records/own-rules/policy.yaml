section: The firm's own measures
rules:
  payout: {label: Payout, unit: percent, cite: Section 1, value: dividends / cfo_pre_wc}
