program lista;
type
  elo = ^no;
  no = record
    valor: integer;
    proximo: elo
  end;
var
  inicio, atual: elo;
  rodada, i, total: integer;
begin
  total := 0;
  for rodada := 1 to 200 do
  begin
    inicio := nil;
    for i := 1 to 10000 do
    begin
      new(atual);
      atual^.valor := i mod 10;
      atual^.proximo := inicio;
      inicio := atual
    end;
    while inicio <> nil do
    begin
      atual := inicio;
      total := total + atual^.valor;
      inicio := atual^.proximo;
      dispose(atual)
    end
  end;
  writeln(total)
end.
