program teste;
procedure mostrar(n: integer);
begin
  if n > 0 then
  begin
    writeln(n)
end;
begin
  mostrar(3)
end.
