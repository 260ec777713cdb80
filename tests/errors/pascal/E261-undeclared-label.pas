program teste;
var n: integer;
begin
  10: readln(n);
  if n < 0 then goto 10
end.
