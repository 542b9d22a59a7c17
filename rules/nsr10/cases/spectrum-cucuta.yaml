title: Spectrum in Cúcuta, on site class A
source: Invented; computed from the provisions.
inputs:
  city: cucuta
  site_class: A
  use_group: III
  structure_type: {x: concrete_frame, y: eccentric_braced}
  height: 75 m
expect:
  nsr10@2010:
    Aa: 0.35
    Av: 0.30
    hazard: high
    Fa: 0.800
    Fv: 0.800
    I: 1.25
    min_performance: superior
    exempt: false
    Tc: 0.4114 s
    TL: 1.920 s
    T[x]: 2.2890 s
    Sa[x]: 0.1319
    T[y]: 1.8605 s
    Sa[y]: 0.1935
  nsr10@2011:
    Aa: 0.35
    Av: 0.30
    hazard: high
    Fa: 0.800
    Fv: 0.800
    I: 1.25
    min_performance: superior
    exempt: false
    Tc: 0.4114 s
    TL: 1.920 s
    T[x]: 2.2890 s
    Sa[x]: 0.1319
    T[y]: 1.8605 s
    Sa[y]: 0.1935
