program linhas;
var
  n, m: integer;
  nome: string;
  letra: char;
begin
  read(n);
  readln;
  readln(nome);
  readln;
  if n > 1 then
    read(m);
  readln;
  readln(letra);
  writeln(n, ' ', nome, ' ', m, ' ', letra);
  readln
end.
