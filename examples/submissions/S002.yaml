set: "bd6de4781b32"
paper: "S002"
check: "59b3af41"
student: "S002"
name: 示例乙
answers:
  q1: 01122341
  q2: -1 0 0 0 1 1 2 3 4 0
  q3: D
  q4: k=39
  q5: 2*i+j-3
  q6: (1,1,-8) (1,3,-8) (1,4,-18) (2,2,18)
