program limites(output);
var
  notas: array [1..3] of integer;
  saldos: array [-1..4] of integer;
  letras: array ['p'..'s'] of integer;

procedure mostra(var v: array [menor..maior: integer] of integer);
var k: integer;
begin
  for k := menor to maior do
  begin
    v[k] := 10 * k;
    write(v[k]:4)
  end;
  writeln
end;

procedure extremos(var v: array [menor..maior: char] of integer);
begin
  writeln(menor, maior)
end;

begin
  mostra(notas);
  mostra(saldos);
  extremos(letras)
end.
