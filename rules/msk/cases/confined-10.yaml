title: Confined masonry at intensity X
source: The MSK-64 scale, degree X
inputs: {intensity: 10, building_type: C}
expect:
  msk@1964: {grade_many: 4, grade_few: 5}
