programa {
  funcao inicio() {
    inteiro n = 1
    faca escreva(n, " ") enquanto (falso)
    escreva("| ")
    para (inteiro i = 0, j = 5; i < j; i++) escreva(i, j--, " ")
    escreva("| ")
    para (real x = 0; x < 1; x += 0.5) escreva(x, " ")
    para (n; verdadeiro; n++) {
      enquanto (verdadeiro) pare
      se (n == 3) pare
    }
    escreva("| ", n, "\n")
  }
}
