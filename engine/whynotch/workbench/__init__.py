"""`whynotch serve`: pages in the browser, over a folder of cases that stays the only store."""
