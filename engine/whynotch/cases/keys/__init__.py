"""One module for each key of a case file that is more than a name with a value."""
