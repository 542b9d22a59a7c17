title: Adobe houses at intensity IX
source: The MSK-64 scale, degree IX
inputs: {intensity: 9, building_type: A}
expect:
  msk@1964: {grade_many: 5, grade_few: 5}
