"""The way in: arguments as people give them are read here, and handed to the mathematics."""
