local balls, bounces = {}, 0
for i = 1, 1000 do balls[i] = { position = i, speed = i % 7 + 1 } end
for _ = 1, 8000 do
  for i = 1, 1000 do
    balls[i].position = balls[i].position + balls[i].speed
    if balls[i].position < 0 or balls[i].position > 1000 then
      balls[i].speed = -balls[i].speed
      bounces = bounces + 1
    end
  end
end
print(bounces)
