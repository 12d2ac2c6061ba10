"""Load rulebooks and check them."""
