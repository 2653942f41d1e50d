"""The limits on what is read, which bound the cost of an answer."""

MAX_LENGTH = 2000
MAX_DEPTH = 50
MAX_WORD = 100
MAX_ORDER = 6
MAX_SLOW_CALLS = 16
MAX_STATEMENTS = 200
# A derivation has limits of its own.
MAX_LINES = 60
MAX_WORKING = 6000
MAX_OWN_NAMES = 24
