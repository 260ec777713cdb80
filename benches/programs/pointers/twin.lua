local total = 0
for _ = 1, 200 do
  local head = nil
  for i = 1, 10000 do head = { value = i % 10, next = head } end
  while head do
    total = total + head.value
    head = head.next
  end
end
print(total)
