// 15 de julho de 2001, às 12:00:45 em UTC. Outro fuso muda a hora, mas não o ano, o mês e o segundo.
ALGORITMO
DECLARE quando, dia NUMERICO
quando <- 995198445000
dia <- 24 * 60 * 60 * 1000
ESCREVA obtenha_ano(quando), " ", obtenha_mes(quando), " ", obtenha_segundo(quando)
ESCREVA obtenha_dia(quando + 3 * dia) - obtenha_dia(quando)
ESCREVA resto(24 + obtenha_hora(quando + dia / 12) - obtenha_hora(quando), 24)
ESCREVA obtenha_minuto(quando + 7 * 60000) - obtenha_minuto(quando)
ESCREVA obtenha_data() > quando, " ", obtenha_horario() > quando
limpar_tela()
FIM_ALGORITMO.
