title: Confined masonry at intensity VIII
source: The MSK-64 scale, degree VIII
inputs: {intensity: 8, building_type: C}
expect:
  msk@1964: {grade_many: 2, grade_few: 3}
