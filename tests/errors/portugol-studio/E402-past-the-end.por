programa {
  funcao inicio() {
    inteiro v[3]
    zere(v)
  }
  funcao zere(inteiro v[]) {
    para (inteiro i = 0; i <= 3; i++) v[i] = 0
  }
}
