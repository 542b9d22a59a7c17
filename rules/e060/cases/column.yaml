title: A column under dead, live and seismic load
source: >
  The seismic effects are those that M. E. Tasayco Vargas finds under E.030-2016 in "Influencia en las edificaciones ante los cambios
  de la norma E0.30 Diseño sismorresistente del distrito de Yanacancha, Pasco 2017-2018" (2019). The gravity loads are invented,
  and the expected values are computed from the provisions.
inputs:
  force: {dead: 80 tonf, live: 20 tonf, seismic: 5.9 tonf}
  moment: {dead: 1.0 tonf*m, live: 0.4 tonf*m, seismic: 2.0 tonf*m}
expect:
  e060@2009:
    Fu[gravity]: 146.00 tonf
    Fu[seismic_plus]: 130.90 tonf
    Fu_max: 146.00 tonf
    Fu_min: 66.10 tonf
    Mu[seismic_minus]: -0.25 tonf*m
    Mu[uplift_plus]: 2.90 tonf*m
    Mu_max: 3.75 tonf*m
    Mu_min: -1.10 tonf*m
