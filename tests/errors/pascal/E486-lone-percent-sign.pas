program exemplo;
uses sysutils;
begin
  writeln(format('Desconto de %d%', [15]))
end.
