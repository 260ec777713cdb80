program sinal;
var n: integer;
begin
  n := 5;
  if n >= 0 then
    if n > 100 then
      writeln('grande')
  else
    writeln('negativo')
end.
