"""The one reading layer: bytes, documents, tables, numbers and words as people save them."""
