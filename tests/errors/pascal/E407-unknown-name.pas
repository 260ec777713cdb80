program exemplo;
var cor: (azul, verde);
begin
  readln(cor);
  writeln(cor)
end.
