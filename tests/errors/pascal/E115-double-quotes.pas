program teste;
var n: integer;
begin
  writeln("bom dia")
end.
