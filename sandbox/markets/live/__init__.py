"""Running markets in a server: the host that owns each, and the hub that its clients share."""
