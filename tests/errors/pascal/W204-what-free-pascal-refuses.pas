program teste;
var n, média: integer;
procedure p(var v: array [a..b: integer] of real; procedure q); begin end;
begin
  for n := 1 to 3 do n := 3;
  writeln(‘oi’)
end.
