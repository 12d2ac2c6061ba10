"""One small module for each mechanism. Each lowers its part of a rule to branches; see `body.py`."""
