"""From annual reports filed in XBRL to a case. Which line feeds which fact is data, under `rules/filings/`."""
