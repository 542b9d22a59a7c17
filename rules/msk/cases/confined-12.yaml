title: Confined masonry at intensity XII
source: The MSK-64 scale, degree XII
inputs: {intensity: 12, building_type: C}
expect:
  msk@1964: {grade_many: refer, grade_few: refer}
