"""FIX, binary and REST: translation to and from a market's commands and events."""
