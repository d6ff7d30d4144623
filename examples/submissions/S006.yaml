# A made-up student.
set: "93822693"
paper: "S006"
student: "S006"
name: 示例己
answers:
  q1: 0 1 2 1 1 2 3 3
  q2: -1 0 -1 1 1 0 -1
  q3: D
  q4: 47
  q5: (j-1)*(2*n-j+2)/2+i-j
  q6: (1,3,-17) (3,1,9) (4,5,-5) (5,5,14) (5,6,10)
