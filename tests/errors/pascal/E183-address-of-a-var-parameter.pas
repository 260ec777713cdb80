program exemplo;
var p: ^integer;
procedure aponta(var n: integer);
begin
  p := @n
end;
begin
  aponta(p^)
end.
