"""A live market: its host, journal, accounts, feed and trading screen."""
