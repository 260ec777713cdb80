program teste;
var n: integer;
begin
  if n > 0 then
    writeln('sim');
  else
    writeln('não')
end.
