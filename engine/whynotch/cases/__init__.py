"""The case model: what an analyst gives, validated against a rulebook."""
