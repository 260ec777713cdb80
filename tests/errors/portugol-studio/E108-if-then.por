programa {
  funcao inicio() {
    inteiro x = 1
    if x > 0 then
      x = 0
  }
}
