program idade;
var anos: integer;
begin
  readln(anos)
end.
