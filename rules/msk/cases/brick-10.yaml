title: Brick houses at intensity X
source: The MSK-64 scale, degree X
inputs: {intensity: 10, building_type: B}
expect:
  msk@1964: {grade_many: 5, grade_few: 5}
