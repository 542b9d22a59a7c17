title: The thesis's building where the thesis puts it, in Yanacancha
source: >-
  The building of M. E. Tasayco Vargas, "Influencia en las edificaciones ante los cambios de la norma E0.30 Diseño sismorresistente
  del distrito de Yanacancha, Pasco 2017-2018" (thesis, UNDAC, 2019),
  placed in the district that the thesis names, with the same periods under every edition.
  The thesis finds that the shear rises by 12.5 %; in Yanacancha it falls by 16.7 %.
  Expected values are worked out from the rules of E.030.
inputs:
  department: Pasco
  province: Pasco
  district: Yanacancha
  soil: S1
  category: C
  system: concrete_walls
  irregularities: []
  weight: 3306 tonf
  height: 23 m
  storey_count: 7
  period: {x: 0.26 s, y: 0.55 s}
expect:
  e030@2003:
    zone: 2
    Z: 0.30                         # thesis: 0.40
    V[x]: 413.25 tonf               # thesis: 551
    V[y]: 300.55 tonf               # thesis: 401
    vertical_ratio: 0.2000
    joint_min: 10.2 cm
    static_allowed: true
  e030@2016:
    zone: 2
    Z: 0.25                         # thesis: 0.45
    V[x]: 344.375 tonf              # thesis: 595
    V[y]: 250.45 tonf               # thesis: 461
    k[y]: 1.025
    vertical_ratio: 0.1667
    joint_min: 13.8 cm
    scale_factor[x]: undetermined
  e030@2018:
    V[x]: 344.375 tonf
    V[y]: 250.45 tonf
  e030@2026:
    V[x]: 344.375 tonf
    V[y]: 250.45 tonf
    joint_min: 11.5 cm
