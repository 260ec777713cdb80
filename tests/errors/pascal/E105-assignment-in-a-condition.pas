program teste;
var n: integer;
begin
  if n := 1 then writeln(n)
end.
