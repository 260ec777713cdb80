program caminhos;
procedure mostra(n: integer);
var sinal, nome: string; preco: integer;
begin
  if n > 0 then sinal := 'positivo'
  else if n < 0 then sinal := 'negativo';
  case n of
    1: nome := 'um';
    2: nome := 'dois'
    else writeln('outro')
  end;
  if n = 1 then preco := 10
  else writeln('código inválido');
  writeln(sinal, nome, preco)
end;
begin
  mostra(1)
end.
