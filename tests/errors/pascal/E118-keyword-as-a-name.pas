program teste;
var n, set: integer;
begin
  readln(n)
end.
