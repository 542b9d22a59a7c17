title: Spectrum in Quibdó, on site class E
source: Invented; computed from the provisions.
inputs:
  city: quibdo
  site_class: E
  use_group: IV
  structure_type: {x: other, y: steel_frame}
  height: 12 m
expect:
  nsr10@2010:
    Aa: 0.35
    Av: 0.35
    hazard: high
    Fa: 1.050
    Fv: 2.600
    I: 1.50
    min_performance: superior
    exempt: false
    Tc: 1.1886 s
    TL: 6.240 s
    T[x]: 0.3159 s
    Sa[x]: 1.3781
    T[y]: 0.5256 s
    Sa[y]: 1.3781
  nsr10@2011:
    Aa: 0.35
    Av: 0.35
    hazard: high
    Fa: 1.050
    Fv: 2.600
    I: 1.50
    min_performance: superior
    exempt: false
    Tc: 1.1886 s
    TL: 6.240 s
    T[x]: 0.3159 s
    Sa[x]: 1.3781
    T[y]: 0.5256 s
    Sa[y]: 1.3781
