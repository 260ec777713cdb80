program teste;
var n: integer;
begin
  repeat
    n := n + 1;
  writeln(n)
end.
