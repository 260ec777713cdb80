programa {
  funcao início() {}
}
