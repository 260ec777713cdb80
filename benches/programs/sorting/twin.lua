local size, v, seed, moves = 8000, {}, 7, 0
for i = 0, size do v[i] = 0 end
for i = 1, size do
  seed = (seed * 171 + 11) % 30269
  local j = i
  while v[j - 1] > seed do
    v[j] = v[j - 1]
    j = j - 1
    moves = moves + 1
  end
  v[j] = seed
end
print(moves)
