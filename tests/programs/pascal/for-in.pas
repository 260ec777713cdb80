program percorre;
type
  cor = (azul, verde, roxo);
  ponto = record x, y: integer end;
var
  v: array[3..6] of integer = (4, 5, 6, 7);
  d: array of ponto;
  p: ponto;
  n: integer;
  c: char;
  k: cor;
  s: string;
begin
  for n in v do
  begin
    if n = 5 then continue;
    if n = 7 then break;
    write(n, ' ')
  end;
  for p in d do write('nunca');
  setlength(d, 2); d[1].y := 3;
  for p in d do write(p.y, ' ');
  s := 'ola';
  for c in s do write(upcase(c));
  for c in ['z', 'a'..'c'] do write(c);
  for k in cor do write(' ', k);
  for s in ['um', 'do'] do write(' ', s);
  writeln
end.
