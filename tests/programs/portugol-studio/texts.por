programa {
  funcao inicio() {
    cadeia x = "x", vazios[2]
    escreva(1 + 2 + "a", " ", "a" + 1 + 2, " ", "" + 2.0 + falso + 'c', " ", 'a' + 'b', "\n")
    escreva(x + "y" == "xy", " ", x == "X", " ", 'a' < 'b', "\n")
    escreva("\"\\n\t|", '\'', '"', '\n', vazios[1] + ".", "\n")
  }
}
