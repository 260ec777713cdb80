program exemplo;
var p: integer;
begin
  p^ := 5;
  writeln(p^)
end.
