programa {
  funcao inteiro modos(inteiro degraus) {
    se (degraus < 3) {
      retorne degraus
    }
    retorne modos(degraus - 1) + modos(degraus - 2)
  }

  funcao inicio() {
    escreva(modos(36), "\n")
  }
}
