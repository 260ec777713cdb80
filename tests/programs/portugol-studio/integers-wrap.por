programa {
  funcao inicio() {
    inteiro maior = 2147483647
    escreva(maior + 1, " ", -maior - 2, " ", maior * 2, "\n")
    escreva((-maior - 1) / -1, " ", (-maior - 1) % -1, " ", -(-maior - 1), "\n")
    escreva(2147483647 + 1, " ", 65536 * 65536, "\n")
    escreva(-7 / 2, " ", -7 % 3, " ", 7 % -3, " ", 010, " ", 0x1f, " ", 0xFFFFFFFF, "\n")
  }
}
