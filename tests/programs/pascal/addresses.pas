program enderecos;
type
  pinteiro = ^integer;
  elo = ^no;
  no = record valor: integer; proximo: elo end;
var
  n: integer;
  v: array[1..3] of integer;
  cabeca: no;
  p: pinteiro;
  e: elo;

procedure soma(p: pinteiro; quanto: integer);
begin p^ += quanto end;

function fatorial(n: integer): integer;
var produto: integer;
begin
  produto := 0;
  if n = 0 then exit(1);
  soma(@produto, n * fatorial(n - 1));
  soma(@n, 1000);
  fatorial := produto + n div 1000 - 1
end;

begin
  p := @n;
  for n := 1 to 3 do write(p^, ' ');
  p^ := 7;
  writeln(n, ' ', p = @n, ' ', p = @v[1]);
  soma(@v[2], 4); writeln(v[2], ' ', fatorial(5));
  e := @cabeca; new(e^.proximo);
  cabeca.proximo^.valor := 1;
  soma(@e^.proximo^.valor, 2);
  writeln(cabeca.proximo^.valor, ' ', @cabeca.proximo^ = cabeca.proximo)
end.
