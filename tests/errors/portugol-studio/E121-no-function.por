programa {
  escreva("oi")
}
