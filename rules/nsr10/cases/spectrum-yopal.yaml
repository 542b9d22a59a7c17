title: Spectrum in Yopal, on site class E
source: Invented; computed from the provisions.
inputs:
  city: yopal
  site_class: E
  use_group: III
  structure_type: {x: concrete_frame, y: other}
  height: 24 m
expect:
  nsr10@2010:
    Aa: 0.30
    Av: 0.20
    hazard: high
    Fa: 1.200
    Fv: 3.200
    I: 1.25
    min_performance: superior
    exempt: false
    Tc: 0.8533 s
    TL: 7.680 s
    T[x]: 0.8209 s
    Sa[x]: 1.1250
    T[y]: 0.5313 s
    Sa[y]: 1.1250
  nsr10@2011:
    Aa: 0.30
    Av: 0.20
    hazard: high
    Fa: 1.200
    Fv: 3.200
    I: 1.25
    min_performance: superior
    exempt: false
    Tc: 0.8533 s
    TL: 7.680 s
    T[x]: 0.8209 s
    Sa[x]: 1.1250
    T[y]: 0.5313 s
    Sa[y]: 1.1250
