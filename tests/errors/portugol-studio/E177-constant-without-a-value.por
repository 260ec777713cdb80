programa {
  funcao inicio() {
    const real TAXA
  }
}
