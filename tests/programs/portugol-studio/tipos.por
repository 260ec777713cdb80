programa {
  inclua biblioteca Tipos --> t
  funcao inicio() {
    escreva(t.cadeia_e_inteiro("-12", 10), " ", t.cadeia_e_inteiro("+12", 10), " ", t.cadeia_e_inteiro("0xfF", 16), " ", t.cadeia_e_inteiro("0b", 2), "\n")
    escreva(t.cadeia_e_real("-1.5"), " ", t.cadeia_e_real("3"), " ", t.cadeia_e_logico("verdadeiro?"), " ", t.cadeia_e_caracter("é"), "\n")
    escreva(t.cadeia_para_inteiro("+12", 10), " ", t.cadeia_para_inteiro("0xFFFFFFFF", 16), " ", t.cadeia_para_inteiro("-0b11", 2), "\n")
    escreva(t.cadeia_para_real("1e3"), " ", t.cadeia_para_logico("falso"), " ", t.cadeia_para_caracter("x"), "\n")
    escreva(t.inteiro_para_cadeia(-1, 16), " ", t.inteiro_para_cadeia(5, 2), " ", t.inteiro_para_cadeia(-5, 10), "\n")
    escreva(t.inteiro_e_caracter(10), " ", t.inteiro_para_caracter(7), " ", t.inteiro_para_logico(-1), " ", t.inteiro_para_real(2), "\n")
    escreva(t.caracter_e_inteiro('7'), " ", t.caracter_e_logico('x'), " ", t.caracter_para_inteiro('7') + 1, " ", t.caracter_para_logico('s'), " ", t.caracter_para_cadeia('x'), "\n")
    escreva(t.logico_para_cadeia(falso), " ", t.logico_para_inteiro(verdadeiro), " ", t.logico_para_caracter(falso), " ", t.real_para_cadeia(1.0), " ", t.real_para_inteiro(-1.9), "\n")
  }
}
