title: Confined masonry at intensity IX
source: The MSK-64 scale, degree IX
inputs: {intensity: 9, building_type: C}
expect:
  msk@1964: {grade_many: 3, grade_few: 4}
