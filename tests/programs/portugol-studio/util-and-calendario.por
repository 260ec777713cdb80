programa {
  inclua biblioteca Util --> u
  inclua biblioteca Calendario --> c
  funcao inicio() {
    inteiro dado = u.sorteia(1, 6)
    u.aguarde(0)
    escreva(sorteia(4, 4), " ", dado >= 1 e dado <= 6, " ", u.obter_diretorio_usuario(), "\n")
    escreva(c.dia_semana_completo(c.DIA_TERCA_FEIRA, verdadeiro, verdadeiro), " ", c.dia_semana_curto(2, falso, verdadeiro), " ", c.dia_semana_abreviado(c.DIA_SABADO, falso, falso), "\n")
    escreva(c.mes_atual() <= c.MES_DEZEMBRO, " ", c.hora_atual(verdadeiro) < 12, " ", c.dia_semana_atual() >= c.DIA_DOMINGO, "\n")
  }
}
