program memoria;
type
  cor = (azul, verde, rosa);
  ficha = record ativo: boolean; nota: real; nome: string[20]; idade: word end;
const bytes = sizeof(ficha);
var
  v: array [1..4] of integer; m: array [1..2, 1..3] of char; crivo: array [2..5] of boolean;
  turma: array [1..2] of ficha; cores: set of cor; letras: set of char; p: ^ficha; n: word;
begin
  writeln(sizeof(byte), sizeof(char), sizeof(boolean), sizeof(n), sizeof(integer), sizeof(cor), sizeof(int64), sizeof(real), sizeof(p));
  writeln(sizeof(v), ' ', sizeof(m[1]), ' ', bytes, ' ', sizeof(turma), ' ', sizeof(cores), ' ', sizeof(letras), ' ', sizeof(string));
  fillchar(v, sizeof(v), 255); writeln(v[1], ' ', v[4]);
  fillchar(v, 2 * sizeof(integer), 1); writeln(v[2], ' ', v[3]);
  fillchar(m, sizeof(m), '.'); fillchar(m[2], 2, '#'); writeln(m[1, 3], m[2, 2], m[2, 3]);
  fillchar(crivo, sizeof(crivo), true); writeln(crivo[5]);
  fillchar(n, sizeof(n), 255); writeln(n);
  turma[2].nome := 'Ana'; turma[2].nota := 9.5;
  fillchar(turma, sizeof(turma), 0); writeln('[', turma[2].nome, '] ', turma[2].nota:0:1);
  cores := [azul]; include(cores, rosa); exclude(cores, azul); exclude(cores, verde);
  writeln(cores = [rosa]);
  p := nil; write(assigned(p), ' '); new(p); writeln(assigned(p))
end.
