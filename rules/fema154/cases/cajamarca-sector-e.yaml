title: Cajamarca regional hospital, sector E
source: >-
  The study of the seismic vulnerability of the Cajamarca regional hospital, section 3.5.1, for 2002. The 2015 values
  are worked from the forms of FEMA P-154. It recomputes published data and is no assessment of the real building.
# The accelerations are 1.5 times the elastic spectrum of E.030 on soil S1 (Z = 0.35). The thesis counts the building as
# neither pre-code nor post-benchmark.
# Its vertical irregularity is one of mass, taken as moderate. Severe would give the same final scores.
inputs:
  sa_short: 1.31 g
  sa_1s: 0.53 g
  building_type: C2
  storey_count: 5
  vertical_irregularity: moderate
  plan_irregularity: true
  year_built: 2009
  code_adoption_year: 2006  # the code that it was built to; the thesis names no first year, and the default is for the United States
  benchmark_year: 2016
  soil_type: E
expect:
  fema154@2002:
    seismicity: high
    code_era: transitional
    basic_score: 2.8
    height_modifier: 0.4
    vertical_modifier: -1.0
    plan_modifier: -0.5
    era_modifier: 0.0
    soil_modifier: -0.8
    final_score: 0.9
    score_ok: fail
    detailed_evaluation: true
    collapse_probability: 12.6 %
  fema154@2015:
    seismicity: high
    basic_score: 2.0
    soil_modifier: -0.7
    score_sum: -0.1
    minimum_score: 0.3
    final_score: 0.3
    score_ok: fail
    detailed_evaluation: true
    damage_grade: 5
