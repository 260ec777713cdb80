program operadores;
uses math;
var
  n, chamadas: integer;
  x: real;
  s: string;
  v: array[1..2] of integer;
  letras: set of char;

function proximo: integer;
begin
  chamadas += 1;
  proximo := chamadas
end;

begin
  n := 5; n += 2; n *= 3 + 1; n -= 1;
  x := 9; x /= 2;
  s := 'a'; s += 'bc'; s += 'd';
  writeln(n, ' ', x:0:1, ' ', s);
  v[1] := 10; v[2] := 20;
  v[1] += v[2];
  writeln(v[1], ' ', proximo);
  writeln(1 << 3 + 1, ' ', 64 >> 2, ' ', %101, ' ', &17);
  writeln(2 ** 10, ' ', 2 * 3 ** 2, ' ', -2 ** 2, ' ', 2 ** 3 ** 2, ' ', x ** 2:0:2);
  n := -1;
  writeln(2 ** n, ' ', n ** 3, ' ', -n ** 2);
  letras := ['a'..'c'] >< ['b'..'d'];
  letras += ['z'];
  writeln(letras = ['a', 'd', 'z'])
end.
