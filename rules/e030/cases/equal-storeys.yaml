title: Three equal storeys, extremely soft only in 2016
source: >-
  An invented building. Its storey shears stand as 6 : 5 : 3, which makes the second drift 1.67 times the third.
  Expected values are worked out from the rules of E.030.
inputs:
  zone: 4
  soil: S1
  category: C
  system: concrete_frames
  irregularities: []
  storeys:
    - {height: 3 m, weight: 200 tonf, stiffness: 30000 tonf/m}
    - {height: 3 m, weight: 200 tonf, stiffness: 30000 tonf/m}
    - {height: 3 m, weight: 200 tonf, stiffness: 30000 tonf/m}
for:
  e030@2026: {period_method: rayleigh}
expect:
  e030@2016:
    irregularity_found[extreme_soft_storey]: true
    Ia: 0.50
    V[x]: 168.75 tonf
    drift[1,x]: 0.00750
    irregularity_allowed: fail
    static_allowed: false
  e030@2018:
    irregular: false
    V[x]: 84.375 tonf
    drift[1,x]: 0.005625
    irregularity_allowed: pass
  e030@2026:
    rayleigh_period[x]: 0.3679 s
    period[x]: 0.3127 s
