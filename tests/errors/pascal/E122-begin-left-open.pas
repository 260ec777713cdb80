program teste;
var n: integer;
begin
  while n < 3 do
  begin
    n := n + 1;
  writeln(n)
end.
