title: A tall steel frame of the benchmark year, on the limit between soils B and C
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 0.49 g
  sa_1s: 0.10 g
  building_type: S1
  storey_count: 12
  vertical_irregularity: moderate
  plan_irregularity: true
  year_built: 1994
  model_code: ubc
  vs30: 762 m/s
expect:
  fema154@2002:
    seismicity_by_short: moderate
    seismicity_by_1s: low
    seismicity: moderate
    code_adoption_year: 1941
    benchmark_year: 1994
    code_era: post_benchmark
    soil_type: C
    basic_score: 3.6
    height_modifier: 1.4
    vertical_modifier: -2.0
    plan_modifier: -0.5
    era_modifier: 1.4
    soil_modifier: -0.6
    final_score: 3.3
    score_ok: pass
    detailed_evaluation: false
    collapse_probability: 0.0501 %
    damage_grade: 1
  fema154@2015:
    seismicity_by_short: moderate
    seismicity_by_1s: moderate
    seismicity: moderate
    code_adoption_year: 1941
    benchmark_year: 1994
    code_era: post_benchmark
    soil_type: C
    basic_score: 2.7
    vertical_modifier: -0.8
    plan_modifier: -1.0
    era_modifier: 1.5
    soil_modifier: 0.0
    score_sum: 2.4
    minimum_score: 0.6
    final_score: 2.4
    score_ok: pass
    other_hazards: false
    detailed_evaluation: false
    collapse_probability: 0.3981 %
    damage_grade: 2
