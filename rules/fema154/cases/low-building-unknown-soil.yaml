title: Two storeys of 25 ft on unknown soil, built in the 2002 benchmark year
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
# 2002 scores a W1A as a W2.
inputs:
  sa_short: 0.6 g
  sa_1s: 0.3 g
  building_type: W1A
  storey_count: 2
  height: 7.62 m
  vertical_irregularity: none
  plan_irregularity: false
  year_built: 1976
  model_code: ubc
expect:
  fema154@2002:
    seismicity_by_short: moderate
    seismicity: high
    soil_type: D
    benchmark_year: 1976
    code_era: post_benchmark
    basic_score: 3.8
    final_score: 5.4
  fema154@2015:
    seismicity: moderately_high
    benchmark_year: 1997
    code_era: transitional
    final_score: 3.7
