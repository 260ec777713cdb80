local limit, crossed, total = 500000, {}, 0
for _ = 1, 25 do
  for n = 1, limit do crossed[n] = false end
  for n = 2, limit do
    if not crossed[n] then
      total = total + 1
      for multiple = 2 * n, limit, n do crossed[multiple] = true end
    end
  end
end
print(total)
