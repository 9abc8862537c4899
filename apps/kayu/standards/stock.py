"""Sizes that Indonesian suppliers commonly stock, in mm."""

FLAT_BAR_THICKNESSES = (3, 4, 5, 6, 8, 9, 10, 12, 16, 19, 25)
FLAT_BAR_WIDTHS = (25, 30, 38, 40, 50, 60, 65, 75, 90, 100, 125, 150, 200, 250, 300)
