title: Alto Pichigua, which the annex of 2016 lists in another province
source: >-
  An invented site in a real district.
  Expected values are worked out from the rules of E.030.
inputs:
  department: Cusco
  province: Espinar
  district: Alto Pichigua
  category: C
  su: 40 kPa
for:
  e030@2003: {Ts: 0.7 s}
expect:
  e030@2003:
    zone: 2
    Z: 0.30
    soil: S3
    S: 1.40
    Tp: 0.90 s
  e030@2016:
    zone: 3
    Z: 0.35
    soil: S3
    S: 1.20
    Tp: 1.00 s
    TL: 1.60 s
  e030@2018:
    zone: 3
    Z: 0.35
    soil: S3
    S: 1.20
    Tp: 1.00 s
    TL: 1.60 s
  e030@2026:
    zone: 3
    Z: 0.35
    soil: S4
    S: 1.30
    Tp: 1.20 s
    TL: 1.60 s
