program somas;
function Soma(n: integer): integer;
var i, total: integer;
begin
  for i := 1 to n do total := total + i;
  Soma := total
end;
begin
  writeln(Soma(4))
end.
