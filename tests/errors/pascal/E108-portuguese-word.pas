program teste;
var n: integer;
begin
  if n > 0 entao writeln(n)
end.
