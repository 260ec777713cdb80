algoritmo declare a,Beta,v[3,4] numerico nome literal
r registro(x numerico y logico)
leia a,Beta // dois valores
se a>Beta então escreva "maior" senão se a=Beta entao inicio escreva "igual" a<-a-1 fim
// o último caso
senao escreva "menor"


para a←10 ate 1 faca passo - 1 enquanto nao(a<0)e verdadeiro faca v[a,1]<-dobro(a)*-2
repita escreva "Uma mensagem bem comprida para a pessoa ler: ",a," e mais outra, igualmente comprida: ",Beta,"."
ate a>=3 fim   algoritmo .
sub-rotina dobro(n numerico) retorne 2*n fim_sub_rotina dobro
