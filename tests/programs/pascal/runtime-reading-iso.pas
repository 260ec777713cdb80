program reading(input, output);
var a, b: integer; x, y: real; c: char;
begin
  readln(a, c, b);
  writeln(a:1, c, b:1);
  read(x, c, y);
  writeln(x:1:1, c, y:1:1, eoln);
  read(c);
  writeln('[', c, input^, ']');
  readln;
  writeln(eof)
end.
