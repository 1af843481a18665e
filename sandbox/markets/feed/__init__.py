"""The JSON messages that clients send and receive."""
