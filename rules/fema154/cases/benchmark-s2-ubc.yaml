title: The benchmark year of type S2 under UBC
source: Invented. The years are those of FEMA 154 (2002) and FEMA P-154 (2015).
inputs: {building_type: S2, model_code: ubc}
expect:
  fema154@2002: {benchmark_year: 1988}
  fema154@2015: {benchmark_year: 1997}
