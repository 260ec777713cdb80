program cadastro;
var
  i, idade: integer;
  nome: string;
  letra: char;
begin
  read(idade);
  readln(nome);
  for i := 1 to 2 do
  begin
    write('Letra: ');
    readln(letra);
    write('Idade: ');
    read(idade);
    writeln(nome, ord(letra), ' ', idade)
  end
end.
