"""`verify`: whether a saved record is sound."""
