title: Brick houses at intensity III
source: The MSK-64 scale, degree III
inputs: {intensity: 3, building_type: B}
expect:
  msk@1964: {grade_many: 0, grade_few: 0}
