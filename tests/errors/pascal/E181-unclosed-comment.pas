program teste;
var n: integer;
begin
  { lê o número
  readln(n)
end.
