title: Sand and clay with no shear-wave speeds
source: >-
  An invented site. The last layer reaches below 30 m, so 10 m of it count.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  category: C
  footing_load: 120 tonf
  layers:
    - {thickness: 10 m, N60: 20}
    - {thickness: 10 m, su: 50 kPa}
    - {thickness: 15 m, N60: 60}
expect:
  e030@2016: {N60: 30.00, su: 50.0 kPa, vs30: undetermined, soil: S3, S: 1.20, Tp: 1.00 s, tie_force: 12.0 tonf}
  e030@2026: {soil: S3, S: 1.200, Tp: 0.900 s, TL: 1.600 s}
