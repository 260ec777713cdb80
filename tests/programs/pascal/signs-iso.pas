program signs(output);
var a: integer;
function noisy: boolean; begin write('!'); noisy := true end;
begin
  a := 17;
  writeln(-a mod 5:3, (-a) mod 5:3, -a * 2 mod 5 + 10:3, 1 - a mod 5:3, ord(-2 = -a mod 5):3);
  if false and noisy then write('and');
  if true or noisy then writeln('or')
end.
