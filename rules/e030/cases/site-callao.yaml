title: Soft ground in Callao
source: >-
  An invented site in a real district.
  Expected values are worked out from the rules of E.030.
inputs:
  department: Callao
  province: Callao
  district: La Punta
  category: C
  vs30: 150 m/s
for:
  e030@2003: {Ts: 0.9 s}
expect:
  e030@2003:
    zone: 3
    Z: 0.40
    soil: S3
    S: 1.40
    Tp: 0.90 s
  e030@2016:
    zone: 4
    Z: 0.45
    soil: S3
    S: 1.10
    Tp: 1.00 s
    TL: 1.60 s
  e030@2018:
    zone: 4
    Z: 0.45
    soil: S3
    S: 1.10
    Tp: 1.00 s
    TL: 1.60 s
  e030@2026:
    zone: 4
    Z: 0.45
    soil: S4
    S: refer
    Tp: 1.20 s
    TL: 1.60 s
