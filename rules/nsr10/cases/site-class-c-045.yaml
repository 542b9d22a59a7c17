title: Site coefficients of class C at Aa = Av = 0.45
source: Invented; read from Tables A.2.4-3 and A.2.4-4.
inputs: {Aa: 0.45, Av: 0.45, site_class: C}
expect:
  nsr10: {Fa: 1.000, Fv: 1.350}
