title: Footings on clay between layers of sand
source: >-
  An invented site.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 3
  category: C
  footing_load: 85 tonf
  layers:
    - {thickness: 6 m, N60: 12}
    - {thickness: 8 m, su: 50 kPa}
    - {thickness: 20 m, N60: 48}
for:
  e030@2003: {Ts: 0.7 s}
expect:
  e030@2003:
    soil: S3
    ties_required: true
    tie_force: 8.50 tonf
  e030@2016:
    N60: 26.40
    su: 50.00 kPa
    soil: S3
    ties_required: true
    tie_force: 8.50 tonf
  e030@2018:
    N60: 26.40
    su: 50.00 kPa
    soil: S3
    ties_required: true
    tie_force: 8.50 tonf
  e030@2026:
    N60: 26.40
    su: 50.00 kPa
    soil: S3
    ties_required: true
    tie_force: 8.50 tonf
