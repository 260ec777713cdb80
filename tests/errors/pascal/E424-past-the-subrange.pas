program exemplo;
var mes: 1..12;
begin
  mes := 12;
  mes := mes + 1;
  writeln(mes)
end.
