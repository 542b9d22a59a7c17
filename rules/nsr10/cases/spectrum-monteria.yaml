title: Spectrum in Montería, on site class D
source: Invented; computed from the provisions.
inputs:
  city: monteria
  site_class: D
  use_group: III
  structure_type: {x: other, y: steel_frame}
  height: 45 m
expect:
  nsr10@2010:
    Aa: 0.10
    Av: 0.15
    hazard: intermediate
    Fa: 1.600
    Fv: 2.200
    I: 1.25
    min_performance: superior
    exempt: false
    Tc: 0.9900 s
    TL: 5.280 s
    T[x]: 0.8513 s
    Sa[x]: 0.5000
    T[y]: 1.5132 s
    Sa[y]: 0.3271
  nsr10@2011:
    Aa: 0.10
    Av: 0.15
    hazard: intermediate
    Fa: 1.600
    Fv: 2.200
    I: 1.25
    min_performance: superior
    exempt: false
    Tc: 0.9900 s
    TL: 5.280 s
    T[x]: 0.8513 s
    Sa[x]: 0.5000
    T[y]: 1.5132 s
    Sa[y]: 0.3271
