program conformante(output);

procedure inverte(s: packed array[a..b: integer] of char);
var i: integer;
begin
  write(a:1, ' ', b:1, ' ');
  for i := b downto a do write(s[i]);
  writeln
end;

begin
  inverte('roma');
  inverte('pascal')
end.
