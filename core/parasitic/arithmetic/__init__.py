"""Whole numbers of any size: factoring, conversion, ranges. All use of FLINT is here."""
