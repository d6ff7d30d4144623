# A made-up student.
set: "93822693"
paper: "S005"
student: "S005"
name: 示例戊
answers:
  q1: 0 1 1 2 2 2 3
  q2: -1 0 1 0 1 2 2 2 3
  q3: B
  q4: 10
  q5: 2*i+k-3
  q6: (2,1,3) (4,4,10) (4,5,18) (5,1,14) (5,5,8)
