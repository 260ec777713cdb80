program teste;
var n: integer;
begin
  writeln('bom dia);
  readln(n)
end.
