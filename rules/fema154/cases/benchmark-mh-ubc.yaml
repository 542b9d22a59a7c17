title: The benchmark year of type MH under UBC
source: Invented. The years are those of FEMA 154 (2002) and FEMA P-154 (2015).
inputs: {building_type: MH, model_code: ubc}
expect:
  fema154@2002: {benchmark_year: na}
  fema154@2015: {benchmark_year: 2009}
