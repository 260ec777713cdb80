programa {
	inclua biblioteca Texto --> tx
	funcao inicio() {
		escreva(raiz(16.0, 2.0))
		escreva(caixa_alta("a"))
		escreva(PI)
		escreva(u.sorteia(1, 6), u.sorteia(1, 6))
		escreva(Texto.caixa_baixa("A"), txt.caixa_baixa("B"))
	}
}
