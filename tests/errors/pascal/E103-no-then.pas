program teste;
var n: integer;
begin
  if n > 0
    writeln('positivo')
end.
