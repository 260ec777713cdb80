program parameters(output);
var m: array [0..1, 'a'..'c'] of integer;
function square(n: integer): integer; begin square := n * n end;
procedure fill(var t: array [top..bottom: integer; left..right: char] of integer;
               function f(n: integer): integer); forward;
procedure fill;
var row: integer; column: char;
begin
  for row := top to bottom do
    for column := left to right do
      t[row, column] := f(row + ord(column) - ord(left))
end;
begin
  fill(m, square);
  writeln(m[0, 'a']:2, m[0]['c']:2, m[1, 'c']:2)
end.
