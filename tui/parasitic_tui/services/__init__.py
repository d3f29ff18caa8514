"""What leaves the app: copies, saved files and the settings."""
