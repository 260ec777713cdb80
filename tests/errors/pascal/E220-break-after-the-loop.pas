program exemplo;
var i: integer;
begin
  for i := 1 to 10 do
    writeln(i);
    if i = 3 then break
end.
