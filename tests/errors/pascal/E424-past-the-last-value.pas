program cores;
type cor = (vermelho, verde, azul);
var c: cor;
begin
  c := azul;
  c := succ(c);
  writeln(ord(c))
end.
