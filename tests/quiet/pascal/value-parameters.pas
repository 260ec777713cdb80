program copias;
var n: integer;

function digitos(x: integer): integer;
var total: integer;
begin
  total := 0;
  repeat
    total := total + 1;
    x := x div 10
  until x = 0;
  digitos := total
end;

procedure mostra(x: integer);
begin
  x := abs(x);
  writeln(x)
end;

function dobro(x: integer): integer;
begin
  dobro := 2 * x;
  x := 0
end;

procedure zera(var x: integer);
begin
  x := 0
end;

begin
  readln(n);
  writeln(digitos(n));
  mostra(n);
  n := dobro(n);
  zera(n);
  writeln(n)
end.
