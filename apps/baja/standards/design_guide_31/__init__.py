"""Castellated beams by AISC Design Guide 31. Capacities know no demand, so one call serves any number of forces."""

from apps.sheet.blocks import Standard

GUIDE = Standard("AISC Design Guide 31")
STIFFNESS_SHARE = 0.9  # of the net inertia, which allows for shear deformation at the openings
