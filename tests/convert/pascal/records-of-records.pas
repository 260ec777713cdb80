program registros;
type
  ponto = record x, y: integer end;
  figura = record
    centro: ponto;
    lados: array[1..3] of integer;
    proxima: integer
  end;
var
  figuras: array[1..3] of figura;
  atual: figura;
  i, j: integer;

function somar(a, b: ponto): ponto;
var soma: ponto;
begin
  soma.x := a.x + b.x;
  soma.y := a.y + b.y;
  somar := soma
end;

{ A figura é uma cópia: quem chama não vê a mudança. }
procedure dobrar(f: figura);
var k: integer;
begin
  for k := 1 to 3 do f.lados[k] := 2 * f.lados[k];
  writeln('dobro ', f.lados[1], ' e ', f.lados[3])
end;

procedure mover(var f: figura; passo: ponto);
begin
  f.centro := somar(f.centro, passo);
  f.lados[2] := f.lados[2] + 100
end;

begin
  for i := 1 to 3 do
  begin
    figuras[i].centro.x := i;
    figuras[i].centro.y := 10 * i;
    figuras[i].proxima := i mod 3 + 1;
    for j := 1 to 3 do figuras[i].lados[j] := i * j
  end;
  dobrar(figuras[2]);
  mover(figuras[2], figuras[3].centro);
  atual := figuras[1];
  for i := 1 to 3 do
  begin
    atual := figuras[atual.proxima];
    writeln('x ', atual.centro.x, ' y ', atual.centro.y, ' lado ', atual.lados[2])
  end
end.
