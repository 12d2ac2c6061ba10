"""`why-not`: why a rule did not apply, and what another outcome would take."""
