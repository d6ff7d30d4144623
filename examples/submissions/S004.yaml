# A made-up student.
set: "93822693"
paper: "S004"
student: "S004"
name: 示例丁
answers:
  q1: -1 0 0 1 2 0 1 1 1
  q2: -1 0 0 1 1 2 3
  q3: A
  q4: 75
  q5:
  q6: (1,2,13) (3,1,14) (3,5,17) (4,3,6) (5,2,6) (5,3,7)
