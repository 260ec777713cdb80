program teste;
var n: integer;
begin
  readln(n);
  dobro: integer;
  dobro := 2 * n
end.
