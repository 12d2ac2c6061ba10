"""`why`: how a fact follows from the inputs, and what it goes into."""
