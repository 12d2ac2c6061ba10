"""What would change the outcome, worded once for the rationale, the answers, the portfolio and the workbench."""
