program arquivo;
type par = record
  case boolean of
    true: (a, b: integer);
    false: (c, d: integer)
end;
var f: file of par; numeros: file of integer; p: par; n: integer;
begin
  { Three words: a and c share the first, and b and d have one each. }
  assign(numeros, 'pares.dat'); rewrite(numeros);
  for n := 1 to 3 do write(numeros, n);
  close(numeros);
  assign(f, 'pares.dat'); reset(f); read(f, p);
  writeln(p.a, ' ', p.b, ' ', p.c, ' ', p.d, ' ', eof(f))
end.
