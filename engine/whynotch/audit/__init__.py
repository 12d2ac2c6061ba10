"""Questions put to a record: why, why not, how close, what changed, is it sound."""
