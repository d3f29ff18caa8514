"""The two sides of Find: finding the numbers of any puzzle, and checking one number."""
