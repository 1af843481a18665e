"""The Merged Order Log: every order, execution and response, as fixed-width records."""
