"""Blank cases and their schema, made from a rulebook's declarations."""
