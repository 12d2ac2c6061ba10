"""The record of a run, and the graph built from it."""
