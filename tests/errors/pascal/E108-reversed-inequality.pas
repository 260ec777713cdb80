program exemplo;
var n: integer;
begin
  readln(n);
  if n >< 0 then
    writeln(n %10)
end.
