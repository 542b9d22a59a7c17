title: Adobe houses at intensity IV
source: The MSK-64 scale, degree IV
inputs: {intensity: 4, building_type: A}
expect:
  msk@1964: {grade_many: 0, grade_few: 0}
