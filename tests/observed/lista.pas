program lista;
type cor = (azul, verde, rubro); pno = ^no; no = record valor: integer; prox: pno end;
var p, q: pno; c: cor; s: set of char; aluno: record nome: string; nota: real end;
    g: array[1..10000000] of integer; i: integer;
function dobro(x: integer): integer;
begin dobro := 2 * x end;
begin
  p := nil;
  for i := 1 to 2 do begin new(q); q^.valor := dobro(i); q^.prox := p; p := q end;
  c := verde; s := ['a'..'e', 'x'];
  with aluno do begin nome := 'Rui'; nota := 9.5 end;
  g[9999999] := 4; dispose(p);
  repeat i := i - 1 until i = 0;
  writeln(c = verde)
end.
