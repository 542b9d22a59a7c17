title: Adobe houses at intensity VII
source: The MSK-64 scale, degree VII
inputs: {intensity: 7, building_type: A}
expect:
  msk@1964: {grade_many: 3, grade_few: 4}
