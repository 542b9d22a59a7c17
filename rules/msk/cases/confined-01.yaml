title: Confined masonry at intensity I
source: The MSK-64 scale, degree I
inputs: {intensity: 1, building_type: C}
expect:
  msk@1964: {grade_many: 0, grade_few: 0}
