title: A stiff one-storey school whose site period moves its soil in 2026
source: >-
  An invented building. At 450 m/s the limit of 0.65 Tp is exactly the Ts given.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  vs30: 450 m/s
  Ts: 0.325 s
  category: A2
  system: {x: masonry, y: steel_ocbf}
  irregularities: []
  period: 0.09 s
  storeys:
    - {height: 3.6 m, dead: 95 tonf, live: 20 tonf}
for:
  e030@2003: {zone: 3}
expect:
  e030@2003:
    soil: S2
    weight: 100.0 tonf              # a roof takes 25 % of its live load in any category
    V[x]: 60.00 tonf
    system_allowed[y]: pass
    joint_min: 3.00 cm
  e030@2016:
    V[x]: 59.0625 tonf
    Sa_vertical[x]: 0.39375
    R[y]: 6.0
    system_allowed[y]: pass
    vertical_force: 47.25 tonf
  e030@2018:
    Sa[x]: 0.590625
    Sa_vertical[x]: 0.33469
    R[y]: 4.0
    system_allowed[y]: fail
  e030@2026:
    soil: S2
    Ts_required: true
    Ts_measured: pass
    design_soil: S3
    S: 1.200
    Tp: 0.900 s
    TL: 1.600 s
    C[x]: 2.500
    C_spectrum[x]: 1.750
    V[x]: 67.50 tonf
    Sa[x]: 0.4725
    Sa_vertical[x]: 0.3150
