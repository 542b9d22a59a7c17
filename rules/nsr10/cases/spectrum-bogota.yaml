title: Spectrum in Bogotá, on site class E
source: Invented; computed from the provisions.
inputs:
  city: bogota
  site_class: E
  use_group: I
  structure_type: {x: concrete_frame, y: other}
  height: 60 m
expect:
  nsr10@2010:
    Aa: 0.15
    Av: 0.20
    hazard: intermediate
    Fa: 2.100
    Fv: 3.200
    I: 1.00
    min_performance: low
    exempt: false
    Tc: 0.9752 s
    TL: 7.680 s
    T[x]: 1.8726 s
    Sa[x]: 0.4101
    T[y]: 1.0564 s
    Sa[y]: 0.7270
  nsr10@2011:
    Aa: 0.15
    Av: 0.20
    hazard: intermediate
    Fa: 2.100
    Fv: 3.200
    I: 1.00
    min_performance: low
    exempt: false
    Tc: 0.9752 s
    TL: 7.680 s
    T[x]: 1.8726 s
    Sa[x]: 0.4101
    T[y]: 1.0564 s
    Sa[y]: 0.7270
