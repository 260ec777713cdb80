programa{
	funcao inicio()	{ // até aquiescreva("ainda é comentário")
		escreva("olá")
	}
}
/* $$$ Portugol Studio $$$ 
 * @POSICAO-CURSOR = 52; 
 * @PONTOS-DE-PARADA = ;
 */