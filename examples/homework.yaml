title: 第4章 串与数组 作业
lang: zh
questions:
  - kind: next
    points: 10
    base: 1
  - kind: nextval
    points: 10
    base: 0
  - {kind: match-count, points: 10, algorithm: next, measure: comparisons, form: choice}
  - {kind: packed-index, points: 10, shape: symmetric, base: 1, array-base: 0}
  - {kind: packed-formula, points: 10, order: row, base: 1, array-base: 0}
  - {kind: triplets, points: 10, base: 1, header: no}
