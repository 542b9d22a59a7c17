title: Confined masonry at intensity VII
source: The MSK-64 scale, degree VII
inputs: {intensity: 7, building_type: C}
expect:
  msk@1964: {grade_many: 1, grade_few: 1}
