title: Spectrum in Leticia, on site class A
source: Invented; computed from the provisions.
inputs:
  city: leticia
  site_class: A
  use_group: I
  structure_type: {x: concrete_frame, y: other}
  height: 9 m
expect:
  nsr10@2010:
    Aa: 0.05
    Av: 0.05
    hazard: low
    Fa: 0.800
    Fv: 0.800
    I: 1.00
    min_performance: low
    exempt: true
    Tc: 0.4800 s
    TL: 1.920 s
    T[x]: 0.3396 s
    Sa[x]: 0.1000
    T[y]: 0.2546 s
    Sa[y]: 0.1000
  nsr10@2011:
    Aa: 0.05
    Av: 0.05
    hazard: low
    Fa: 0.800
    Fv: 0.800
    I: 1.00
    min_performance: low
    exempt: true
    Tc: 0.4800 s
    TL: 1.920 s
    T[x]: 0.3396 s
    Sa[x]: 0.1000
    T[y]: 0.2546 s
    Sa[y]: 0.1000
