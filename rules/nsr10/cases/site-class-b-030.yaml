title: Site coefficients of class B at Aa = Av = 0.30
source: Invented; read from Tables A.2.4-3 and A.2.4-4.
inputs: {Aa: 0.30, Av: 0.30, site_class: B}
expect:
  nsr10: {Fa: 1.000, Fv: 1.000}
