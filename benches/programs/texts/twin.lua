local phrase, matches = "socorram me subi no onibus em marrocos", 0
for _ = 1, 40000 do
  local forward, backward = "", ""
  for i = 1, #phrase do
    local letter = phrase:sub(i, i)
    if letter ~= " " then
      forward = forward .. letter
      backward = letter .. backward
    end
  end
  if forward == backward then matches = matches + 1 end
end
print(matches)
