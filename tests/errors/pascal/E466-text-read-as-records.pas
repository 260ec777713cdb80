program notas;
var f: file of record nome: string; nota: real end;
begin
  assign(f, 'E466-text-read-as-records.txt');
  reset(f)
end.
