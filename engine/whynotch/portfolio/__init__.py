"""Rate a table or a folder of issuers, and write the results."""
