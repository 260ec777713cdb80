program direct;
type item = record name: string; size: integer end;
var f: file of item; it: item; i: integer;
begin
  rewrite(f);
  for i := 0 to 4 do
  begin
    it.name := stringofchar('*', i); it.size := i;
    write(f, it)
  end;
  seek(f, 1);
  it.name := 'longer than the one before';
  write(f, it);
  read(f, it);
  writeln(it.name, ' ', filepos(f), ' ', filesize(f));
  truncate(f);
  reset(f);
  seek(f, filesize(f));
  write(f, it);
  seek(f, 0);
  while not eof(f) do begin read(f, it); writeln(it.size, ' [', it.name, ']') end
end.
