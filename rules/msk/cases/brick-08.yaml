title: Brick houses at intensity VIII
source: The MSK-64 scale, degree VIII
inputs: {intensity: 8, building_type: B}
expect:
  msk@1964: {grade_many: 3, grade_few: 4}
