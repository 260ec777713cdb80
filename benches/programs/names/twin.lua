local function sum(set, first, last, term)
  local total = 0
  for index = first, last do
    set(index)
    total = total + term()
  end
  return total
end
local i, j
local function row()
  return sum(function(value) j = value end, 1, 2000, function() return i + j end)
end
print(string.format("%d", sum(function(value) i = value end, 1, 2000, row)))
