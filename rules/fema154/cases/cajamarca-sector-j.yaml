title: Cajamarca regional hospital, sector J
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, section 3.5.1, for 2002. The 2015 values
  are worked from the forms of FEMA P-154. It recomputes published data and is no assessment of the real building.
# The accelerations are 1.5 times the elastic spectrum of E.030 on soil S1 (Z = 0.35). The thesis counts the building as
# neither pre-code nor post-benchmark.
inputs:
  sa_short: 1.31 g
  sa_1s: 0.53 g
  building_type: C1
  storey_count: 2
  vertical_irregularity: none
  plan_irregularity: false
  year_built: 2009
  code_adoption_year: 2006  # the code that it was built to; the thesis names no first year, and the default is for the United States
  benchmark_year: 2016
  soil_type: E
expect:
  fema154@2002:
    basic_score: 2.5
    soil_modifier: -1.2
    final_score: 1.3
    score_ok: fail
    detailed_evaluation: true
  fema154@2015:
    basic_score: 1.5
    soil_modifier: 0.0
    final_score: 1.5
    score_ok: fail
    detailed_evaluation: true
