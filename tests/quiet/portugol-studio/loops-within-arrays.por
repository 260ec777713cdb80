programa {
  funcao inicio() {
    inteiro v[5]
    para (inteiro i = 0; i <= 5; i += 2) v[i] = i
    para (inteiro i = 5; i > 0; i--) escreva(v[i - 1])
    para (inteiro i = 0; i < 5; i++) se (i < 4 e v[i] > v[i + 1]) escreva(i)
    para (inteiro i = 0; i <= 5; i++) para (inteiro j = i; j < 5; j++) v[i] += j
    para (inteiro i = 0; i < 1000; i++) se (v[i] > 0) pare
  }
}
