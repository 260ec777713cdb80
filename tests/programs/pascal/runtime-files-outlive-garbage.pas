program garbage;
type
  link = ^integer;
  item = record name: string; marks: set of 0..255; next: link end;
var f: file of item; it: item; i: integer; junk: string;
begin
  rewrite(f);
  for i := 1 to 3 do
  begin
    it.name := 'element number ' + inttostr(i);
    it.marks := [i, 200 + i];
    new(it.next);
    it.next^ := 10 * i;
    write(f, it)
  end;
  for i := 1 to 5000 do junk := stringofchar('x', 1000);
  reset(f);
  for i := 1 to 3 do
  begin
    read(f, it);
    writeln(it.name, ' ', it.marks = [i, 200 + i], ' ', it.next^)
  end
end.
