# A made-up student.
set: "420878d3c913"
paper: "S001"
check: "9da364ed"
student: "S001"
name: 示例甲
answers:
  q1: 0 1 1 1 2 2 1 2 2 3
  q2: -1 0 -1 0 2 -1 1 0 -1
  q3: C
  q4: 21
  q5: i*(i-1)/2+i-1
  q6: (1,1,3) (1,4,-13) (2,1,4) (3,4,3) (3,5,5) (5,1,3)
