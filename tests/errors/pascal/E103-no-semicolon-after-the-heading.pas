program teste
var n: integer;
begin
  readln(n)
end.
