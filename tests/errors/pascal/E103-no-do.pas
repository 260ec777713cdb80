program teste;
var n: integer;
begin
  for n := 1 to 3
  begin
    writeln(n)
  end
end.
