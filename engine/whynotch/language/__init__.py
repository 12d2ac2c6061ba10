"""Expressions: parse, evaluate, compile and print."""
