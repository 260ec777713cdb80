program recuos;
var i, n: integer;
begin
  readln(n);
  { Loops and branches that are empty on purpose. }
  for i := 1 to 1000 do;
  for i := 1 to 2 do writeln(i);
  while random(10) > 0 do;
  if n > 0 then writeln('positivo') else;
  if n > 0 then begin end;
  { A header that is out of line, and a body that is not indented. }
  repeat
    writeln(n);
  if n > 1 then
    writeln('um');
    n := n - 1
  until n < 5;
  if n > 2 then
  writeln('dois');
  if n > 3 then write('três'); writeln;
  { A tab is not known to be as wide as some spaces. }
  if n > 4 then
    writeln('quatro');
	writeln('sempre');
  { Each `else` is where it belongs. }
  if n > 5 then
  begin
    if n > 6 then
      writeln('seis')
  end
  else
    writeln('pouco');
  if n > 7 then
  if n > 8 then writeln('oito')
  else writeln('sete');
  if n > 9 then
    if n > 10 then writeln('dez')
    else writeln('nove')
end.
