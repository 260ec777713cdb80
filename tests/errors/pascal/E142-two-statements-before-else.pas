program teste;
var n: integer;
begin
  if n > 0 then
    writeln('sim');
    n := 0
  else
    writeln('não')
end.
