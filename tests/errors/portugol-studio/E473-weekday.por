programa {
  inclua biblioteca Calendario
  funcao inicio() {
    escreva(Calendario.dia_semana_curto(0, falso, falso))
  }
}
