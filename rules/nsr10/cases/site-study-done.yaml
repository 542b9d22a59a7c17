title: Site class F with the coefficients of its site study, and a period past its cap
source: Invented; computed from the provisions.
inputs:
  city: quibdo
  site_class: F
  Fa: 1.2
  Fv: 2.5
  use_group: I
  Ta: 1 s
  period: {x: 0.9 s, y: 2 s}
  weight: 1000 kN
expect:
  nsr10@2010:
    Tc: 1.000 s
    TL: 6.000 s
    Cu: 1.200
    T[x]: 0.900 s
    T[y]: 1.200 s
    Sa[x]: 1.0500
    Sa[y]: 0.8750
    k[y]: 1.350
    Vs[y]: 875.0 kN
  nsr10@2011:
    Tc: 1.000 s
    TL: 6.000 s
    Cu: 1.200
    T[x]: 0.900 s
    T[y]: 1.200 s
    Sa[x]: 1.0500
    Sa[y]: 0.8750
    k[y]: 1.350
    Vs[y]: 875.0 kN
