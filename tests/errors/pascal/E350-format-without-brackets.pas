program exemplo;
uses sysutils;
begin
  writeln(format('%d anos', 18))
end.
