"""The REST API, and the panel in which a student gets the token for it."""
