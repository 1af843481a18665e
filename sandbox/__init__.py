"""The Django project: settings, the server, and one app per job."""
