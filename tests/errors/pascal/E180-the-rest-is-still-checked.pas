program resto;
var v: array of integer;
    notas: array[1..2, 1..2] of real;
function dobro(n: integer);
begin
  dobro := 2 * n
end;
begin
  v[1] := dobro(2);
  writeln(notas)
end.
