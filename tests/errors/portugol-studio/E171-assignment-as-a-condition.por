programa {
	funcao inicio() {
		inteiro a = 1, b = 2
		se (a = 1) { escreva("um") }
		se (a = 1 e b > 2) { escreva("dois") }
		se ((a = 1) ou (b = 2)) { escreva("tres") }
		se (a == 1 ou 2) { escreva("quatro") }
	}
}
