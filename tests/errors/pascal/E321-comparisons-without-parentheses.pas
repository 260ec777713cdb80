program faixa;
var a, b: integer;
begin
  readln(a, b);
  if a > 1 and b < 2 then writeln('dentro');
  if a = 1 or a = 2 or b = 3 then writeln('um deles')
end.
