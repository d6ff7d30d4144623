# A made-up student.
set: "65b29a727507"
paper: "S002"
check: "2e0cf24a"
student: "S002"
name: 示例乙
answers:
  q1: 01122341
  q2: -1 0 0 0 1 1 2 3 4 0
  q3: D
  q4: k=31
  q5: (i-1)*(2*n-i+2)/2+j-i
  q6: (1,1,-8) (1,3,-8) (1,4,-18) (2,2,18)
