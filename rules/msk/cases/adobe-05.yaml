title: Adobe houses at intensity V
source: The MSK-64 scale, degree V
inputs: {intensity: 5, building_type: A}
expect:
  msk@1964: {grade_many: 0, grade_few: 1}
