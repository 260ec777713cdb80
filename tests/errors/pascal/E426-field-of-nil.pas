program lista;
type
  elo = ^no;
  no = record valor: integer; proximo: elo end;
var inicio: elo;
begin
  new(inicio);
  inicio^.proximo := nil;
  writeln(inicio^.proximo^.valor)
end.
