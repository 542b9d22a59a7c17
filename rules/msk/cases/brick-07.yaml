title: Brick houses at intensity VII
source: The MSK-64 scale, degree VII
inputs: {intensity: 7, building_type: B}
expect:
  msk@1964: {grade_many: 2, grade_few: 2}
