program Crivo(output);
{ O crivo de Eratóstenes, com um conjunto dos números que ainda podem ser primos. }
const
  Limite = 100;
  PorLinha = 10;
var
  candidatos: set of 2..Limite;
  n, multiplo, achados: integer;
begin
  candidatos := [2..Limite];
  achados := 0;
  for n := 2 to Limite do
    if n in candidatos then
    begin
      write(n:4);
      achados := achados + 1;
      if achados mod PorLinha = 0 then
        writeln;
      for multiplo := n to Limite div n do
        candidatos := candidatos - [n * multiplo]
    end;
  writeln;
  writeln('Há ', achados:1, ' primos até ', Limite:1, '.')
end.
