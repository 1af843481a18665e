"""What FIX and binary sessions share: logging on, following orders, and surviving a crash.

A session has two records. The market's journal says what happened. The session's own store says
what it was told: numbered messages, the last entry that they cover, and the last inbound message
whose outcome is among them. These are committed together, before a byte is sent. So after a crash
the session goes on from that entry, and asks again for the inbound messages after that one. Those
that had reached the journal are known by their ClOrdID, and do nothing the second time.
"""
