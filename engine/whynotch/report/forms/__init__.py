"""Blocks as text, Markdown, HTML or Word, in the shipped style or a firm's."""
