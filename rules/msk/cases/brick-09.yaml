title: Brick houses at intensity IX
source: The MSK-64 scale, degree IX
inputs: {intensity: 9, building_type: B}
expect:
  msk@1964: {grade_many: 4, grade_few: 5}
