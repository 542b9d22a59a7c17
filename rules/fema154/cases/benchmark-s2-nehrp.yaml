title: The benchmark year of type S2 under NEHRP (2002) and IBC (2015)
source: Invented. The years are those of FEMA 154 (2002) and FEMA P-154 (2015).
inputs: {building_type: S2}
for:
  fema154@2002: {model_code: nehrp}
  fema154@2015: {model_code: ibc}
expect:
  fema154@2002: {benchmark_year: 1991}
  fema154@2015: {benchmark_year: 2000}
