title: Succha, in Aija, leaves zone 4 in 2026
source: The zoning annexes of 2016 and 2026.
inputs: {department: Áncash, province: Aija, district: Succha}
expect:
  e030@2016: {zone: 4}
  e030@2026: {zone: 3}
