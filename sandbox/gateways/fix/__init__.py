"""The FIX 4.2 acceptor, for orders and for drop copy."""
