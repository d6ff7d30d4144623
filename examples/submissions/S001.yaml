# A made-up student.
set: "93822693"
paper: "S001"
student: "S001"
name: 示例甲
answers:
  q1: 0 1 1 2 3 4 2 1
  q2: -1 0 -1 1 1 0 2 0 -1
  q3: C
  q4: 28
  q5: j*(j-1)/2+i-1
  q6: (1,3,-2) (1,4,7) (2,2,2) (2,3,19) (4,4,-3) (4,5,6)
