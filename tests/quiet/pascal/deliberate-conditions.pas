program deliberadas;
const depurar = false; limite = 3;
var n, chamadas: integer; x: real;
function proximo: integer;
begin chamadas := chamadas + 1; proximo := chamadas end;
begin
  chamadas := 0;
  readln(n, x);
  if depurar and (n > 0) then writeln(n);
  if (limite > 5) and (limite < 2) then writeln(n);
  if (x > 1) and (x < 2) then writeln(x);
  if (proximo = 1) and (proximo = 2) then writeln('em ordem');
  if (random(6) = 1) and (random(6) = 2) then writeln('sorte');
  if n > 0 then writeln('+') else if n <= 0 then writeln('-') else writeln('?');
  if n > 0 then begin n := n - 10; if n < 0 then writeln('pequeno') end;
  while n < 0 do readln(n);
  if n < 0 then writeln('impossível');
  while true do if proximo > 9 then break
end.
