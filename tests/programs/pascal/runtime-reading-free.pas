program reading;
var a, b, sum: integer; x: real; c: char; s: string;
begin
  readln(a, b);
  read(x, c, s);
  writeln(a + b, x:5:2, '[', c, '][', s, ']');
  read(c);
  writeln(ord(c));
  sum := 0;
  while not seekeoln do begin read(a); sum := sum + a end;
  writeln(sum);
  while not eof do begin read(a); sum := sum + a end;
  writeln(sum, eoln:5);
  readln
end.
