program teste;
var n: integer; p: ^integer;
begin
  p := @n
end.
