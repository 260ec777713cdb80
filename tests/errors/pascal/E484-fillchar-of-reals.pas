program exemplo;
var pesos: array [1..3] of real;
begin
  fillchar(pesos, sizeof(pesos), 1);
  writeln(pesos[3]:0:1)
end.
