program exemplo;
var n: integer; p: ^integer;
begin
  p := @n;
  dispose(p)
end.
