progama {
  funcao inicio() {}
}
