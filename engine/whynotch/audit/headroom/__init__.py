"""`headroom`: the exact points at which the outcome moves."""
