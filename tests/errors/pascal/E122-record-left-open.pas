program teste;
type ponto = record
  x, y: real;
var p: ponto;
begin
  p.x := 1
end.
