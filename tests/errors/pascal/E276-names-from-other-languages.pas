program emprestado;
var
  nome: caractere;
  ok: boolean;
begin
  limpatela;
  ok := verdadeiro;
  escreval(raizq(16))
end.
