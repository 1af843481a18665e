"""The server: uvicorn, static files, the doorway, laptops and child processes."""
