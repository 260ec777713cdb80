programa {
  funcao inicio() {
    inteiro opcao = 1
    escolha (opcao) {
      caso 1:
        escreva("um\n")
      caso 2:
      caso 3:
        se (opcao == 3) {
          pare
        }
      caso contrario:
        escreva("outro\n")
    }
  }
}
