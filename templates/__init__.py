"""The shipped templates."""
