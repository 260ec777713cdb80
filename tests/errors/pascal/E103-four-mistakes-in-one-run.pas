program media;
var a, b: real
    n: integer;
begin
  readln(a, b);
  n := (a + b) / 2;
  if n >= 7
    writeln('aprovado');
  writeln('Média: ', media_final)
end.
