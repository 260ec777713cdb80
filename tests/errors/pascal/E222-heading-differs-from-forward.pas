program exemplo;
procedure mostrar(n: integer); forward;
procedure mostrar(n: real);
begin
  writeln(n)
end;
begin
  mostrar(5)
end.
