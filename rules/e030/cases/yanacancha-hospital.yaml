title: Blocks 1 and 9 of the Daniel Alcides Carrión hospital, Yanacancha
source: >-
  The hospital described in M. E. Tasayco Vargas, "Influencia en las edificaciones ante los cambios de la norma E0.30 Diseño sismorresistente
  del distrito de Yanacancha, Pasco 2017-2018" (thesis, UNDAC, 2019):
  six storeys of concrete frames on soil S1, 8350 m2, and 11136 t above the isolators.
  The period is assumed, and the shear is that of a fixed base on the plateau of the spectrum.
  Expected values are worked out from the rules of E.030.
inputs:
  department: Pasco
  province: Pasco
  district: Yanacancha
  soil: S1
  category: A1
  system: concrete_frames
  irregularities: []
  isolated: true
  weight: 11136 tonf
  storey_count: 6
  roofed_area: 8350 m^2
  period: 0.4 s
expect:
  e030@2003:
    Z: 0.30
    U: 1.50                         # thesis: 1
    V[x]: 1566.0 tonf
    system_allowed[x]: fail
    stations: 0
  e030@2016:
    Z: 0.25                         # thesis: 0.30, a mean of zones 2 and 3
    U: 1.00
    V[x]: 870.0 tonf
    isolation_required: false
    isolation_design: refer
    system_allowed[x]: fail         # Table 6 admits frames for A1 only in zones 4 and 3, with isolation
    stations: 2
