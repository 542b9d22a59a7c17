title: A beam whose seismic force and live moment are not known
source: Invented; computed from the provisions.
inputs:
  force: {dead: -10 tonf, live: 4 tonf}
  moment: {dead: -6 tonf*m, seismic: 8 tonf*m}
expect:
  e060@2009:
    Fu[gravity]: -7.20 tonf
    Fu[seismic_minus]: undetermined
    Fu_max: undetermined
    Mu[gravity]: undetermined
    Mu[uplift_plus]: 2.60 tonf*m
    Mu[uplift_minus]: -13.40 tonf*m
    Mu_min: undetermined
