program resto(output);
var n: integer;
begin
  n := -2;
  writeln(7 mod n)
end.
