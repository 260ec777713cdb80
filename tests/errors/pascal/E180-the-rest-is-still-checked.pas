program resto;
var v: file of array of integer;
    notas: array[1..2, 1..2] of real;
function dobro(n: integer);
begin
  dobro := 2 * n
end;
begin
  write(v, dobro(2));
  writeln(notas)
end.
