program media(output, notas);
var nota: real;
begin
  read(notas, nota);
  writeln(nota:0:2)
end.
