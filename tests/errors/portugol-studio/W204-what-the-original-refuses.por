programa {
  const inteiro DOBRO = 2 * 3
  funcao inicio() {
    inteiro n = 2, v[n], ação = 0x1000000
    dobre(v[0])
    escolha ("a") {
      caso "a": escreva(“a” < "b", não falso)
    }
  }
  funcao dobre(inteiro &x) { x *= 2 }
}
