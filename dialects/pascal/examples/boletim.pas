program Boletim;
{ Lê as notas de uma turma e mostra os alunos da maior média para a menor. }
const
  MaxAlunos = 40;
  MediaMinima = 6.0;
type
  Aluno = record
    nome: string[20];
    media: real
  end;
  Turma = array [1..MaxAlunos] of Aluno;
var
  alunos: Turma;
  total, i: integer;

procedure Ler(var a: Aluno);
var
  nota1, nota2: real;
begin
  writeln('Nome e, na outra linha, as duas notas:');
  readln(a.nome);
  readln(nota1, nota2);
  a.media := (nota1 + nota2) / 2
end;

{ Ordenação por inserção: cada aluno recua até achar o seu lugar. }
procedure Ordenar(var t: Turma; quantos: integer);
var
  i, lugar: integer;
  atual: Aluno;
begin
  for i := 2 to quantos do
  begin
    atual := t[i];
    lugar := i;
    while (lugar > 1) and (t[lugar - 1].media < atual.media) do
    begin
      t[lugar] := t[lugar - 1];
      dec(lugar)
    end;
    t[lugar] := atual
  end
end;

begin
  writeln('Quantos alunos?');
  readln(total);
  for i := 1 to total do
    Ler(alunos[i]);
  Ordenar(alunos, total);
  for i := 1 to total do
    with alunos[i] do
      if media >= MediaMinima then
        writeln(nome:20, media:6:1, '  aprovado')
      else
        writeln(nome:20, media:6:1, '  em recuperação')
end.
