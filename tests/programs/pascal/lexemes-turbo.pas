{$mode objfpc}
var inicio, fim, tipo, de: integer;
begin
  inicio := 1; { outer { inner } fim := 9; } (* } *) tipo := 3; // de := 4;
  writeln(inicio, fim, tipo, de, #32'a'#$42#10'b', '', ‘ curly’)
end.
