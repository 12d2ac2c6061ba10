"""The answers to the audit questions: findings put into words, as blocks and as data."""
