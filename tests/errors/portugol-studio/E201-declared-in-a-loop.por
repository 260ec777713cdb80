programa {
	funcao inicio() {
		para (inteiro i = 0; i < 3; i++) { escreva(i) }
		logico achou = falsp
		escreva(i, achou)
	}
}
