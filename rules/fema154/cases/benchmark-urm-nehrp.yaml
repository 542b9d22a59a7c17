title: The benchmark year of type URM under NEHRP (2002) and IBC (2015)
source: Invented. The years are those of FEMA 154 (2002) and FEMA P-154 (2015).
inputs: {building_type: URM}
for:
  fema154@2002: {model_code: nehrp}
  fema154@2015: {model_code: ibc}
expect:
  fema154@2002: {benchmark_year: na}
  fema154@2015: {benchmark_year: na}
