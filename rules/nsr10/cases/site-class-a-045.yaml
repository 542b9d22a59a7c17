title: Site coefficients of class A at Aa = Av = 0.45
source: Invented; read from Tables A.2.4-3 and A.2.4-4.
inputs: {Aa: 0.45, Av: 0.45, site_class: A}
expect:
  nsr10: {Fa: 0.800, Fv: 0.800}
