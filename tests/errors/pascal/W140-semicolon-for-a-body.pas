program vazios;
var i, n: integer;
begin
  n := 0;
  if n > 0 then;
    writeln('positivo');
  if n = 0 then writeln('zero') else;
  begin
    writeln('outro')
  end;
  for i := 1 to 2 do;
  writeln('volta ', i);
  for i := 1 to 2 do
    if i > n then;
      writeln('maior');
      writeln('que n')
end.
