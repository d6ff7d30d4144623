# A made-up student.
set: "420878d3c913"
paper: "S003"
check: "be783040"
student: "S003"
name: 示例丙
answers:
  q1: 0，1，1，1，2，2，3，2，3，4
  q2: -1 0 -1 0 2 0 -1 1 0 -1
  q3: B
  q4: 26
  q5: i*(i-1)/2+i-1
  q6: (1,3,2) (1,5,16) (2,3,8) (2,4,-18) (4,5,10)
