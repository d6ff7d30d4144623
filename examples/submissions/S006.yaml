set: "7efaf487b20c"
paper: "S006"
check: "980dcaa4"
student: "S006"
name: 示例己
answers:
  q1: 0 1 1 2 2 3 4 1 1 2
  q2: -1 0 -1 0 2 0 -1 1 1
  q3: B
  q4: 20
  q5: 2*i+j-3
  q6: (0,4,17) (1,2,4) (2,1,1) (3,0,-10) (3,1,16) (3,3,4)
