"""The editor of a case. The browser keeps the file as it was opened, and a list of edits; the server keeps nothing."""
