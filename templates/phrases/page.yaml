annex: Annex
