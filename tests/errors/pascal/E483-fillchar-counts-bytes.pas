program exemplo;
var v: array [1..10] of integer;
begin
  fillchar(v, 10, 0);
  writeln(v[10])
end.
