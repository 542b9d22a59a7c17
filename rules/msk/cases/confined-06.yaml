title: Confined masonry at intensity VI
source: The MSK-64 scale, degree VI
inputs: {intensity: 6, building_type: C}
expect:
  msk@1964: {grade_many: 0, grade_few: 0}
