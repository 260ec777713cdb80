program teste;
var n: integer;
begin
  n := n % 2
end.
