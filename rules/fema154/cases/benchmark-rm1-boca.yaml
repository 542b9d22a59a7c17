title: The benchmark year of type RM1 under BOCA
source: Invented. The years are those of FEMA 154 (2002) and FEMA P-154 (2015).
inputs: {building_type: RM1, model_code: boca}
expect:
  fema154@2002: {benchmark_year: na}
  fema154@2015: {benchmark_year: na}
