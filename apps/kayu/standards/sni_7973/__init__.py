"""SNI 7973:2013, which follows the NDS of 2012. Its formulas are given here in N, mm and MPa."""

from apps.sheet.blocks import Standard

SNI_7973 = Standard("SNI 7973:2013")
