// A cifra de César troca cada letra pela que está algumas posições adiante no alfabeto.
programa {
  inclua biblioteca Texto --> tx

  const cadeia ALFABETO = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

  funcao inicio() {
    cadeia mensagem
    escreva("Mensagem: ")
    leia(mensagem)

    cadeia secreta = cifrar(tx.caixa_alta(mensagem), 3)
    escreva("Cifrada: ", secreta, "\n")
    // Andar mais 23 posições completa a volta.
    escreva("Decifrada: ", cifrar(secreta, 23), "\n")
  }

  funcao cadeia cifrar(cadeia texto, inteiro passo) {
    cadeia resultado = ""
    para (inteiro i = 0; i < tx.numero_caracteres(texto); i++) {
      resultado += deslocar(tx.obter_caracter(texto, i), passo)
    }
    retorne resultado
  }

  funcao caracter deslocar(caracter letra, inteiro passo) {
    inteiro posicao = tx.posicao_texto("" + letra, ALFABETO, 0)
    se (posicao == -1) {
      retorne letra
    }
    retorne tx.obter_caracter(ALFABETO, (posicao + passo) % 26)
  }
}
