title: Adobe houses at intensity VI
source: The MSK-64 scale, degree VI
inputs: {intensity: 6, building_type: A}
expect:
  msk@1964: {grade_many: 1, grade_few: 2}
