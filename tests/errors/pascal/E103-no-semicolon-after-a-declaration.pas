program teste;
var n: integer
    x: real;
begin
  readln(n)
end.
