set: "7efaf487b20c"
paper: "S002"
check: "9a8eddee"
student: "S002"
name: 示例乙
answers:
  q1: 01122341
  q2: -1 0 0 0 1 1 2 3 4 0
  q3: D
  q4: k=39
  q5: i*(i-1)/2+j-1
  q6: (1,1,-8) (1,3,-8) (1,4,-18) (2,2,18)
