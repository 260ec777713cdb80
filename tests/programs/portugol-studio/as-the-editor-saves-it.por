programa{
	funcao inicio()	{ // até aqui		escreva("olá")
	}
}
/* $$$ Portugol Studio $$$ 
 * @POSICAO-CURSOR = 52; 
 * @PONTOS-DE-PARADA = ;
 */