program aspas;
var n, idade: integer;
begin
  readln('n');
  readln('idade', idade)
end.
