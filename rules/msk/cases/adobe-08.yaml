title: Adobe houses at intensity VIII
source: The MSK-64 scale, degree VIII
inputs: {intensity: 8, building_type: A}
expect:
  msk@1964: {grade_many: 4, grade_few: 5}
