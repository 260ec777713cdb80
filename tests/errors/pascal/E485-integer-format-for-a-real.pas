program exemplo;
uses sysutils;
begin
  writeln(format('Nota: %d', [7.5]))
end.
