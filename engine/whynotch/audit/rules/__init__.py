"""`rules`: list, read and test the rulebooks."""
