title: E.030 finds the soil that the case leaves out
source: >-
  Invented. The values are worked from the Hirosawa method as PAHO adapts it.
# 400 m/s is soil S2. Sa = 0.45 * 1 * 2.5 * 1.05 / 6, and in Japan t = 0.02 * 33 / 0.6 = 1.1.
inputs:
  height: 33 m
  sloping: false
  zone: 4
  vs30: 400 m/s
  category: C
  system: concrete_walls
  irregularities: []
expect:
  hirosawa@san-miguel:
    Sa[x]: 0.196875
    Sa_japan: 0.9980
    Iso[x]: 0.15782
  hirosawa@cajamarca:
    Iso[y]: 0.13688
