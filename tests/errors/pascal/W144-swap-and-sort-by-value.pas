program ordem;
type par = array[1..2] of integer;
var
  a, b: integer;
  v: par;

procedure troca(x, y: integer);
var t: integer;
begin
  t := x;
  x := y;
  y := t;
  writeln('trocados')
end;

procedure ordena(w: par);
begin
  while w[1] > w[2] do
    w[1] := w[1] - 1
end;

begin
  a := 1;
  b := 2;
  troca(a, b);
  v[1] := b;
  v[2] := a;
  ordena(v);
  writeln(v[1], ' ', v[2])
end.
