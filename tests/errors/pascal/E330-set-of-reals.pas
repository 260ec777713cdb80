program exemplo;
var notas: set of real;
begin
  notas := [7, 8];
  writeln(7 in notas)
end.
