program teste;
var n: integer;
begin
  readln(n)
  writeln(n)
end.
