program leituras;
var
  a, b: integer;
  sinal: char;
  nome: string;
  dados: text;

procedure limpa;
begin
  readln
end;

begin
  read(a, b);
  read(sinal);
  read(b);
  readln;
  readln(nome);
  read(a);
  limpa;
  readln(nome);
  if a > b then
    read(a)
  else
    readln(nome);
  readln;
  assign(dados, 'dados.txt');
  reset(dados);
  read(dados, a);
  readln(dados, nome);
  writeln(a, sinal, b, nome)
end.
