program teste;
var n: integer;
begin
  whlie n < 3 do n := n + 1
end.
