program exemplo;
var v: array[1..3] of integer; d: array of real; n: integer;
begin
  setlength(v, 5);
  setlength(d, 2, 2);
  d := ['a'];
  for n in d do;
  for n in 5 do;
  writeln(d)
end.
