title: Spectrum in Barranquilla, on site class E
source: Invented; computed from the provisions.
inputs:
  city: barranquilla
  site_class: E
  use_group: II
  structure_type: {x: steel_frame, y: eccentric_braced}
  height: 30 m
expect:
  nsr10@2010:
    Aa: 0.10
    Av: 0.10
    hazard: low
    Fa: 2.500
    Fv: 3.500
    I: 1.10
    min_performance: good
    exempt: true
    Tc: 0.6720 s
    TL: 8.400 s
    T[x]: 1.0940 s
    Sa[x]: 0.4223
    T[y]: 0.9358 s
    Sa[y]: 0.4937
  nsr10@2011:
    Aa: 0.10
    Av: 0.10
    hazard: low
    Fa: 2.500
    Fv: 3.500
    I: 1.10
    min_performance: good
    exempt: true
    Tc: 0.6720 s
    TL: 8.400 s
    T[x]: 1.0940 s
    Sa[x]: 0.4223
    T[y]: 0.9358 s
    Sa[y]: 0.4937
