algoritmo
declare n, contador numerico
// Todo argumento vai por referência.
repita
  preencher(n)
  contador <- contador + 1
ate n > 0
escreva n, contador
fim_algoritmo

sub-rotina preencher(x numerico)
  leia x
fim_sub_rotina preencher
