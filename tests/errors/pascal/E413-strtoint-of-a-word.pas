program converte;
uses sysutils;
begin
  writeln(strtoint('dez'))
end.
