"""Scripted steps, which a student plays in a market of her own."""
