# A made-up student.
set: "93822693"
paper: "S002"
student: "S002"
name: 示例乙
answers:
  q1: 01112322
  q2: -1 0 0 1 2 3 1
  q3: D
  q4: k=32
  q5: i(i-1)/2+j-1
  q6: (1,3,16) (3,1,2) (3,3,-7) (4,1,-4) (4,2,5)
