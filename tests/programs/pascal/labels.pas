program labels(output);
label 1, 02, 9999;
var n: integer;
procedure dive(depth: integer);
label 1;
begin
  if depth = 3 then goto 9999;
  goto 1;
  write('?');
  001: dive(depth + 1)
end;
begin
  n := 0;
  1: n := n + 1;
  while true do
    if n < 3 then goto 01 else goto 2;
  2: write(n:1);
  dive(1);
  write('?');
  9999: ;
  writeln
end.
