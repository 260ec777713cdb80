local x, y, vx, vy, dt, farthest = 1.0, 0.0, 0.0, 1.1, 0.0001, 0.0
for _ = 1, 4000000 do
  local square = x * x + y * y
  local pull = dt / (square * math.sqrt(square))
  vx = vx - x * pull
  vy = vy - y * pull
  x = x + vx * dt
  y = y + vy * dt
  if square > farthest then farthest = square end
end
print(math.floor(farthest * 1000))
