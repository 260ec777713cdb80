program teste;
var x: real;
begin
  x := 7,5
end.
