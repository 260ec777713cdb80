program teste;
function dobro(n: integer);
begin
  dobro := 2 * n
end;
begin
  writeln(dobro(2))
end.
