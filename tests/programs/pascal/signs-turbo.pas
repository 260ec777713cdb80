program signs;
var a: integer;
function noisy: boolean; begin write('!'); noisy := true end;
begin
  a := 17;
  writeln((-a) mod 5, ' ', 100 div -5 * 2, ' ', $1F and not 3, ' ', 1 shl 4 xor 1, ' ', 64 shr 2 or 2);
  if false and noisy then write('and');
  if true or noisy then writeln('or')
end.
