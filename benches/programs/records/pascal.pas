program bolas2;

type
  bola = record
    posicao: integer;
    velocidade: integer;
  end;

var
  bolas: array [1..1000] of bola;
  instante, i, batidas: integer;

begin
  batidas := 0;
  for i := 1 to 1000 do
  begin
    bolas[i].posicao := i;
    bolas[i].velocidade := i mod 7 + 1;
  end;
  for instante := 1 to 8000 do
    for i := 1 to 1000 do
    begin
      bolas[i].posicao := bolas[i].posicao + bolas[i].velocidade;
      if (bolas[i].posicao < 0) or (bolas[i].posicao > 1000) then
      begin
        bolas[i].velocidade := -bolas[i].velocidade;
        batidas := batidas + 1;
      end;
    end;
  writeln(batidas);
end.
