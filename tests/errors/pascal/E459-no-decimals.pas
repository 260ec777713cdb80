program media(output);
var casas: integer;
begin
  casas := 0;
  writeln(7.5:4:casas)
end.
