program metade;
function Metade(n: integer): integer;
begin
  if odd(n) then exit;
  Metade := n div 2
end;
begin
  writeln(Metade(8))
end.
