title: Spectrum in Arauca, on site class B
source: Invented; computed from the provisions.
inputs:
  city: arauca
  site_class: B
  use_group: II
  structure_type: {x: steel_frame, y: other}
  height: 120 m
expect:
  nsr10@2010:
    Aa: 0.15
    Av: 0.15
    hazard: intermediate
    Fa: 1.000
    Fv: 1.000
    I: 1.10
    min_performance: good
    exempt: false
    Tc: 0.4800 s
    TL: 2.400 s
    T[x]: 3.3165 s
    Sa[x]: 0.0432
    T[y]: 1.7766 s
    Sa[y]: 0.1115
  nsr10@2011:
    Aa: 0.15
    Av: 0.15
    hazard: intermediate
    Fa: 1.000
    Fv: 1.000
    I: 1.10
    min_performance: good
    exempt: false
    Tc: 0.4800 s
    TL: 2.400 s
    T[x]: 3.3165 s
    Sa[x]: 0.0432
    T[y]: 1.7766 s
    Sa[y]: 0.1115
