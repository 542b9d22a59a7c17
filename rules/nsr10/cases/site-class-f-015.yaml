title: Site coefficients of class F at Aa = Av = 0.15
source: Invented; read from Tables A.2.4-3 and A.2.4-4.
inputs: {Aa: 0.15, Av: 0.15, site_class: F}
expect:
  nsr10: {Fa: refer, Fv: refer}
