set: "7efaf487b20c"
paper: "S004"
check: "8dad388f"
student: "S004"
name: 示例丁
answers:
  q1: -1 0 0 1 2 0 0 1 1 2
  q2: -1 0 0 1 1 0 1 1 2 3
  q3: A
  q4: 20
  q5:
  q6: (1,1,15) (1,2,-18) (1,5,18) (2,2,-9) (3,6,11)
