program vetores;
const n = 3;
type linha = array[1..n] of integer;
var
  cubo: array[1..2, -1..1, 5..6] of integer;
  a, b: linha;
  tabela: array[0..1] of linha;
  i, j, k: integer;

function soma(v: linha): integer;
var p: integer;
begin
  for p := 2 to n do v[1] := v[1] + v[p];
  soma := v[1]
end;

{ O valor é o de antes da chamada, mesmo que o vetor mude. }
procedure zerar(antes: linha; primeiro: integer);
begin
  a[1] := 0;
  writeln('era ', antes[1], ' e ', primeiro)
end;

begin
  for i := 1 to 2 do
    for j := -1 to 1 do
      for k := 5 to 6 do cubo[i, j, k] := 100 * i + 10 * j + k;
  writeln('cubo ', cubo[1, -1, 5], ' e ', cubo[2, 0, 6], ' e ', cubo[2, 1, 5]);
  for i := 1 to n do a[i] := i * i;
  b := a;
  tabela[1] := b;
  zerar(a, a[1]);
  writeln('somas ', soma(a), ' e ', soma(tabela[1]), ' com ', tabela[1, 1])
end.
