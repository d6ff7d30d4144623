title: 数据结构期中考试（串与数组）
lang: zh
book: 严蔚敏
minutes: 45
instructions: 闭卷。请把答案写在题后的空白处。
round: 0.5
questions:
  - section: 一、判断题
  - {kind: concept, count: 5, points: 2, form: judge}
  - section: 二、选择题
  - {kind: concept, count: 3, points: 5}
  - {kind: match-count, points: 5, form: choice, algorithm: next, measure: comparisons}
  - kind: own
    points: 5
    text: 下列哪种运算不改变串的值？
    options: [StrInsert, StrLength, StrDelete, Replace]
    answer: B
    solution: StrLength 只返回串的长度。
  - section: 三、计算题
  - {kind: next, points: 10}
  - {kind: array-address, points: 10}
  - {kind: packed-index, points: 10}
  - {kind: triplets, points: 10}
  - {kind: own, points: 5, text: 10 阶三对角矩阵压缩存储需要多少个单元？, answer: 28}
  - section: 四、算法题
  - kind: own
    points: 20
    text: |
      用朴素的模式匹配算法实现下面的函数，并说明它最坏的时间复杂度。
      int Index(SString S, SString T, int pos);
