/* Cabeçalho
     como foi escrito */
programa
{
	inclua biblioteca Matematica-->mat
	const inteiro M[2][2]={{1,2},{3,4}},V[]={ 1,2 }
	// Troca dois valores.
	funcao troque(inteiro & a,inteiro v [ ]){a=- -a a ++ }
	funcao inicio() // o começo
	{

		/*
		 * Várias linhas,
		 * com estrelas.
		 */
		inteiro i=0 real x=mat . PI
		para(i=0;i<3;i++)escreva(M[i] [0],"\n")
		se(i>1 e nao(x==2.0))
		{
			x+=1 // soma
			x=x*x // e eleva
		}
		senao se(i<0) x=0
		senao
		{
			// nada
		} // fim do se
		faca{i--}enquanto(i>0)
		escolha(i){caso 1:escreva("um") pare
		caso contrario:{escreva("outro")}}
		se(i>1000000 e x>1000000.0 e i+x>2000000.0 ou i<-1000000 e x<-1000000.0 e i+x<-2000000.0 e verdadeiro){escreva(i, /* o valor */ x, // e o fim
		"\n")}

	}
}
/* $$$ Portugol Studio $$$ 
 * 
 * @POSICAO-CURSOR = 12; 
 */
