programa {
	funcao inicio() {
		inteiro v[3], n
		cadeia nome
		leia("Digite", n)
		Escreva(nome)
		soma = n + 1
		escreva(soma, total)
		se (nome) { n = v }
		se (1 < n < 3) { n = dobro(1, 2) }
		n = mostra()
		escreva(tarde)
		inteiro tarde = 2
		escreva(nome[0], nome.tamanho)
	}
	funcao inteiro dobro(inteiro x) { retorne x * 2 }
	funcao mostra() { retorne 1 }
}
