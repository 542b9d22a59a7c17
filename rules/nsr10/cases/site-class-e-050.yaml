title: Site coefficients of class E at Aa = Av = 0.50
source: Invented; read from Tables A.2.4-3 and A.2.4-4.
inputs: {Aa: 0.50, Av: 0.50, site_class: E}
expect:
  nsr10: {Fa: 0.900, Fv: 2.400}
