program exemplo;
var sorteados: set of -100000..100000;
begin
  sorteados := [4, 15];
  writeln(4 in sorteados)
end.
