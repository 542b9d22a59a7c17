title: Spectrum in Mocoa, on site class D
source: Invented; computed from the provisions.
inputs:
  city: mocoa
  site_class: D
  use_group: IV
  structure_type: {x: steel_frame, y: other}
  height: 18 m
expect:
  nsr10@2010:
    Aa: 0.30
    Av: 0.25
    hazard: high
    Fa: 1.200
    Fv: 1.900
    I: 1.50
    min_performance: superior
    exempt: false
    Tc: 0.6333 s
    TL: 4.560 s
    T[x]: 0.7270 s
    Sa[x]: 1.1760
    T[y]: 0.4282 s
    Sa[y]: 1.3500
  nsr10@2011:
    Aa: 0.30
    Av: 0.25
    hazard: high
    Fa: 1.200
    Fv: 1.900
    I: 1.50
    min_performance: superior
    exempt: false
    Tc: 0.6333 s
    TL: 4.560 s
    T[x]: 0.7270 s
    Sa[x]: 1.1760
    T[y]: 0.4282 s
    Sa[y]: 1.3500
