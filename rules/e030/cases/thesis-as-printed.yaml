title: The thesis's building with the zones that it uses (those of Lima)
source: >-
  M. E. Tasayco Vargas, "Influencia en las edificaciones ante los cambios de la norma E0.30 Diseño sismorresistente
  del distrito de Yanacancha, Pasco 2017-2018" (thesis, UNDAC, 2019), Tables 3 to 13.
  The thesis gives no weight or height: the weight follows from its two shears of 2003, and the height from its two joints.
  Expected values are those that it prints, unless a comment says otherwise.
inputs:
  department: Lima
  province: Lima
  district: Miraflores
  soil: S1
  category: C
  system: concrete_walls
  irregularities: []
  weight: 3306 tonf
  height: 23 m
  storey_count: 7
for:
  e030@2003:
    period: {x: 0.26 s, y: 0.55 s}
    V_dynamic: {x: 396 tonf, y: 308 tonf}
    max_drift: {x: 0.0011, y: 0.0037}
    max_displacement: {x: 0.56 cm, y: 5.89 cm}
    cost: 4.5
    members:    # The thesis does not say which direction of shaking gives each; it is taken from the axis.
      - {name: Beam, force: {y: 4.5 tonf}, moment: {y: 11.4 tonf*m}}
      - {name: Column (axial), force: {x: 5.3 tonf}}
      - {name: Column (Vx and My), force: {x: 1.2 tonf}, moment: {x: 1.7 tonf*m}}
      - {name: Wall (Vx and My), force: {x: 17.4 tonf}, moment: {x: 135.1 tonf*m}}
      - {name: Wall (Vy and Mx), force: {y: 125.9 tonf}, moment: {y: 1556.2 tonf*m}}
  e030@2016:
    period: {x: 0.25 s, y: 0.54 s}
    V_dynamic: {x: 431 tonf, y: 347 tonf}
    max_drift: {x: 0.0011, y: 0.0038}
    max_displacement: {x: 2.10 cm, y: 7.08 cm}
    cost: 5.0
    members:
      - {name: Beam, force: {y: 5.0 tonf}, moment: {y: 12.9 tonf*m}}
      - {name: Column (axial), force: {x: 5.9 tonf}}
      - {name: Column (Vx and My), force: {x: 1.4 tonf}, moment: {x: 2.0 tonf*m}}
      - {name: Wall (Vx and My), force: {x: 19.6 tonf}, moment: {x: 152.1 tonf*m}}
      - {name: Wall (Vy and Mx), force: {y: 141.7 tonf}, moment: {y: 1751.4 tonf*m}}
expect:
  e030@2003:
    zone: 3
    Z: 0.40
    U: 1.00
    S: 1.00
    Tp: 0.40 s
    C[x]: 2.50
    C[y]: 1.82
    R[x]: 6.00
    V[x]: 551 tonf
    V[y]: 401 tonf
    scale_factor[x]: 1.113          # not in the thesis
    scale_factor[y]: 1.041          # not in the thesis
    displacement_factor[y]: 4.50
    drift_limit[y]: 0.0070
    max_drift_ok[y]: pass
    joint_min: 10.2 cm              # not in the thesis
    setback[y]: 5.10 cm             # thesis: 5.5 cm, called the joint
    member_moment[5]: 1556.2 tonf*m
  e030@2016:
    zone: 4
    Z: 0.45
    U: 1.00
    S: 1.00
    Tp: 0.40 s
    TL: 2.50 s
    C[x]: 2.50
    C[y]: 1.85
    R[y]: 6.00
    V[x]: 619.875 tonf              # thesis: 595
    V[y]: 461 tonf within 0.5 %
    scale_factor[x]: 1.15           # thesis: 1.10, from its 595
    scale_factor[y]: 1.06
    displacement_factor[y]: 4.50
    max_drift_ok[x]: pass
    max_drift_ok[y]: pass
    joint_min: 13.8 cm              # not in the thesis
    setback[y]: 6.90 cm             # thesis: 7.0 cm, called the joint
    member_force[5]: 141.7 tonf
