"""Cases laid out in cells: a workbook with a fact on each row, or a table with a row for each issuer and year."""
