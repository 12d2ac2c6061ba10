annex: Annex
choose: Choose any underlined figure to see how it was reached.
