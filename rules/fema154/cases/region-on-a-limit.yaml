title: Ss of 0.25 g, with N/A cells and no soil data
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 0.25 g
  sa_1s: 0.05 g
  building_type: S3
  storey_count: 4
  vertical_irregularity: moderate
  plan_irregularity: false
  code_era: pre_code
expect:
  fema154@2002:
    seismicity: low
    soil_type: E
    height_modifier: 0.0
    vertical_modifier: 0.0
    era_modifier: 0.0
    soil_modifier: -2.0
    final_score: 2.6
  fema154@2015:
    seismicity_by_short: moderate
    seismicity_by_1s: low
    seismicity: moderate
    soil_type: D
    final_score: 2.4
