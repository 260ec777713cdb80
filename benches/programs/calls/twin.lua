local function ways(steps)
  if steps < 3 then return steps end
  return ways(steps - 1) + ways(steps - 2)
end
print(ways(36))
