program locals(output);
var i, total: integer;

{ Each call leaves 10 kB in a file, and all of them together would not fit in memory. }
procedure count(n: integer);
var f: text;
begin
  rewrite(f);
  write(f, n:10000);
  reset(f);
  readln(f, n);
  if eof(f) then total := total + n
end;

begin
  total := 0;
  for i := 1 to 300 do count(1);
  writeln(total:1)
end.
