title: Brick houses at intensity VI
source: The MSK-64 scale, degree VI
inputs: {intensity: 6, building_type: B}
expect:
  msk@1964: {grade_many: 0, grade_few: 1}
