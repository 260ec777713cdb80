program teste;
var n: integer;
begin
  readln(n);
  var dobro: integer;
  dobro := 2 * n
end.
