"""Saved records and rationales as files: verifying them, signing them, and their history."""
