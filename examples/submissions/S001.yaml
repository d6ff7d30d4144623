# A made-up student.
set: "65b29a727507"
paper: "S001"
check: "964d1b51"
student: "S001"
name: 示例甲
answers:
  q1: 0 1 1 1 2 2 1 2 2 3
  q2: -1 0 -1 0 2 -1 1 0 -1
  q3: C
  q4: 7
  q5: (j-1)*(2*n-j+2)/2+i-j
  q6: (1,1,3) (1,4,-13) (2,1,4) (3,4,3) (3,5,5) (5,1,3)
