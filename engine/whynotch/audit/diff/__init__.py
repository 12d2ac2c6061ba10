"""`diff`: what changed between two records, and what each change did."""
