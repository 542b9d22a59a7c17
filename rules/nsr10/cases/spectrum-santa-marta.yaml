title: Spectrum in Santa Marta, on site class C
source: Invented; computed from the provisions.
inputs:
  city: santa_marta
  site_class: C
  use_group: IV
  structure_type: {x: eccentric_braced, y: concrete_frame}
  height: 21 m
expect:
  nsr10@2010:
    Aa: 0.15
    Av: 0.10
    hazard: intermediate
    Fa: 1.200
    Fv: 1.700
    I: 1.50
    min_performance: superior
    exempt: false
    Tc: 0.4533 s
    TL: 4.080 s
    T[x]: 0.7161 s
    Sa[x]: 0.4273
    T[y]: 0.7279 s
    Sa[y]: 0.4204
  nsr10@2011:
    Aa: 0.15
    Av: 0.10
    hazard: intermediate
    Fa: 1.200
    Fv: 1.700
    I: 1.50
    min_performance: superior
    exempt: false
    Tc: 0.4533 s
    TL: 4.080 s
    T[x]: 0.7161 s
    Sa[x]: 0.4273
    T[y]: 0.7279 s
    Sa[y]: 0.4204
