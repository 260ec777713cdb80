io.stdout:setvbuf("full")
for a = 1, 800 do
  for b = 1, 800 do io.write(a, " x ", b, " = ", a * b, "\n") end
end
