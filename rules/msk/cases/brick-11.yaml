title: Brick houses at intensity XI
source: The MSK-64 scale, degree XI
inputs: {intensity: 11, building_type: B}
expect:
  msk@1964: {grade_many: refer, grade_few: refer}
