programa {
  funcao inicio() {
    escreva("sim")
  }
    escreva("fim")
  }
}
