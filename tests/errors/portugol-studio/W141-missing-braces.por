programa {
	funcao inicio() {
		inteiro n = 3
		se (n > 5)
			escreva("grande\n")
			escreva("maior que cinco\n")
		se (n >= 0)
			se (n > 100) {
				escreva("enorme\n")
			}
		senao {
			escreva("negativo\n")
		}
	}
}
