program teste;
var n: integer;
begin
  if n > 0 and n < 10 then writeln(n)
end.
