program ordem;
procedure menu;
begin
  titulo
end;
procedure titulo;
begin
  writeln('Menu')
end;
function dobro(x: integer): integer;
begin
  return(2 * x)
end;
begin
  menu
end.
