"""One module for each section of the rationale. Each turns a record into blocks that any medium can show."""
