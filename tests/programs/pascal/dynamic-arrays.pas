program dinamicos;
type
  lista = array of integer;
  aluno = record nome: string; notas: array of real end;
var
  a, b: lista;
  primos: lista = (2, 3, 5);
  m: array of array of integer;
  turma: array of aluno;
  fixo: array[5..7] of integer = (1, 2, 3);
  porLetra: array['a'..'b'] of integer = (8, 9);
  i: integer;

procedure mostra(const v: array of integer);
var i: integer;
begin
  write(low(v), '..', high(v), ':');
  for i := 0 to length(v) - 1 do write(' ', v[i]);
  writeln
end;

procedure dobra(var v: array of integer);
begin v[0] *= 2 end;

procedure mudaCopia(v: array of integer);
begin v[0] := -1 end;

procedure mudaPartilhado(v: lista);
begin v[0] := 77 end;

procedure acrescenta(var v: lista; n: integer);
begin
  setlength(v, length(v) + 1);
  v[high(v)] := n
end;

function quadrados(n: integer): lista;
var i: integer;
begin
  result := nil;
  for i := 1 to n do acrescenta(result, i * i)
end;

procedure soletra(v: array of char);
begin writeln(length(v), v[0], v[high(v)]) end;

begin
  mostra(a);
  writeln(a = nil);
  a := quadrados(4);
  b := a; b[0] := 100; mostra(a);
  setlength(b, 2); b[1] := 0; mostra(a); mostra(b);
  mudaCopia(a); dobra(a); mostra(a);
  mudaPartilhado(a); mostra(a);
  mostra(copy(a, 1, 2)); mostra(copy(a, 3, 9));
  b := copy(a); b[0] := 0; writeln(a[0], ' ', a = b);
  dobra(fixo); mostra(fixo); mostra(porLetra); writeln(length(fixo));
  mostra([3, 1, 3]); mostra([]); mostra(primos);
  a := [7, 8]; mostra(a);
  setlength(m, 2, 3); m[1, 2] := 5; setlength(m[0], 1);
  for i := 0 to high(m) do mostra(m[i]);
  setlength(turma, 2);
  turma[1].nome := 'Ana Carolina';
  with turma[1] do begin setlength(notas, 1); notas[0] := 9.5 end;
  setlength(turma, 3);
  writeln(turma[1].nome, ' ', turma[1].notas[0]:0:1, ' ', length(turma[2].notas));
  soletra('casa')
end.
