program exemplo;
var arquivo: file of array of integer;
begin
  rewrite(arquivo)
end.
