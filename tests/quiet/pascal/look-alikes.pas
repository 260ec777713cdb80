program parecidos;
type
  Cor = (azul, verde);
  Ponto = record x, y: integer end;
var
  p: Ponto;
  ponteiro, outro: ^integer;
  total, codigo, lido: integer;

function Nome(c: Cor): string;
begin
  case c of
    azul: Nome := 'azul';
    verde: Nome := 'verde'
  end
end;

procedure Falhar;
begin
  halt
end;

function Raiz(n: integer): real;
begin
  if n >= 0 then Raiz := sqrt(n) else Falhar
end;

function Faixa(n: integer): integer;
begin
  if n <= 4 then Faixa := 1;
  if n >= 5 then Faixa := 2
end;

function Contar: integer;
var n: integer;
  procedure Iniciar;
  begin
    n := 0;
    Contar := 3
  end;
begin
  Iniciar;
  n := n + 1;
  writeln(n)
end;

procedure Esvaziar(var n: integer);
begin
  while total > 0 do n := n - 1
end;

begin
  with p do
    while p.x < 3 do x := x + 1;
  new(ponteiro);
  outro := ponteiro;
  while ponteiro^ < 3 do outro^ := outro^ + 1;
  while total < 3 do inc(total);
  Esvaziar(total);
  val('12', lido, codigo);
  writeln(Nome(azul), Raiz(lido), Faixa(codigo), Contar)
end.
