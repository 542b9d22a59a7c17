title: Spectrum in Ibagué, on site class C
source: Invented; computed from the provisions.
inputs:
  city: ibague
  site_class: C
  use_group: I
  structure_type: {x: concrete_frame, y: steel_frame}
  height: 36 m
expect:
  nsr10@2010:
    Aa: 0.20
    Av: 0.20
    hazard: intermediate
    Fa: 1.200
    Fv: 1.600
    I: 1.00
    min_performance: low
    exempt: false
    Tc: 0.6400 s
    TL: 3.840 s
    T[x]: 1.1824 s
    Sa[x]: 0.3248
    T[y]: 1.2658 s
    Sa[y]: 0.3034
  nsr10@2011:
    Aa: 0.20
    Av: 0.20
    hazard: intermediate
    Fa: 1.200
    Fv: 1.600
    I: 1.00
    min_performance: low
    exempt: false
    Tc: 0.6400 s
    TL: 3.840 s
    T[x]: 1.1824 s
    Sa[x]: 0.3248
    T[y]: 1.2658 s
    Sa[y]: 0.3034
