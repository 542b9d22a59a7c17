title: Spectrum in Florencia, on site class D
source: Invented; computed from the provisions.
inputs:
  city: florencia
  site_class: D
  use_group: II
  structure_type: {x: other, y: eccentric_braced}
  height: 15 m
expect:
  nsr10@2010:
    Aa: 0.20
    Av: 0.15
    hazard: intermediate
    Fa: 1.400
    Fv: 2.200
    I: 1.10
    min_performance: good
    exempt: false
    Tc: 0.5657 s
    TL: 5.280 s
    T[x]: 0.3735 s
    Sa[x]: 0.7700
    T[y]: 0.5564 s
    Sa[y]: 0.7700
  nsr10@2011:
    Aa: 0.20
    Av: 0.15
    hazard: intermediate
    Fa: 1.400
    Fv: 2.200
    I: 1.10
    min_performance: good
    exempt: false
    Tc: 0.5657 s
    TL: 5.280 s
    T[x]: 0.3735 s
    Sa[x]: 0.7700
    T[y]: 0.5564 s
    Sa[y]: 0.7700
