program teste;
var n: ;
begin
  readln(n)
end.
