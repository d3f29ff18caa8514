"""The two tabs of Find."""
