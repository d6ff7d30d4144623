# A made-up student.
set: "65b29a727507"
paper: "S005"
check: "7dda2cbc"
student: "S005"
name: 示例戊
answers:
  q1: 0 1 2 1 1 1 2 3 4 2
  q2: -1 0 0 -1 0 2 1 2
  q3: B
  q4: 35
  q5: 2*i+k-3
  q6: (1,2,-2) (1,5,8) (2,1,7) (3,2,18) (4,2,13) (4,3,12)
