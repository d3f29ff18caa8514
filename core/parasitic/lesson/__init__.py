"""The explanation of a number, and the parts that it is made of."""
