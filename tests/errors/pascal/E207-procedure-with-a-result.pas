program resultado;
procedure dobro(n: integer);
begin
  dobro := 2 * n
end;
begin
  writeln(dobro(4))
end.
