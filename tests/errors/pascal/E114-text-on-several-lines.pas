program capa;
begin
  writeln('=========
  Boletim da turma
  =========');
  writeln(nota)
end.
