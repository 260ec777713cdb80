program labels;
label again, unused;
var n: integer;
begin
  Again: inc(n);
  if n < 4 then goto AGAIN;
  writeln(n)
end.
