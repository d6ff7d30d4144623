# A made-up student.
set: "420878d3c913"
paper: "S005"
check: "052d9fe8"
student: "S005"
name: 示例戊
answers:
  q1: 0 1 2 1 1 1 2 3 4 2
  q2: -1 0 0 -1 0 2 1 2
  q3: B
  q4: 54
  q5: i*(i-1)/2+i-1
  q6: (1,2,-2) (1,5,8) (2,1,7) (3,2,18) (4,2,13) (4,3,12)
