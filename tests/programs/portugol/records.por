ALGORITMO
DECLARE estante[2], vitrine REGISTRO (titulo LITERAL, lugar REGISTRO (andar, vaos[2] NUMERICO))
        avulso REGISTRO (titulo LITERAL lugar REGISTRO (andar, vaos[2] NUMERICO))
        sobra REGISTRO (resto NUMERICO)
estante[1].titulo <- "Iracema"
estante[1].lugar.vaos[2] <- 6
estante[2] <- estante[1]
suba(estante[2].lugar)
vitrine <- estante[2]
avulso <- vitrine
renomeie(estante)
ESCREVA estante[1].titulo, " ", estante[1].lugar.andar, " ", estante[2].titulo
ESCREVA avulso.titulo, " ", avulso.lugar.andar, " ", avulso.lugar.vaos[2], " ", sobra.resto
FIM_ALGORITMO.

SUB-ROTINA suba(onde REGISTRO (andar, vaos[2] NUMERICO))
onde.andar <- onde.andar + 1
FIM_SUB_ROTINA suba

SUB-ROTINA renomeie(livros[2] REGISTRO (titulo LITERAL lugar REGISTRO (andar, vaos[2] NUMERICO)))
livros[2].titulo <- "Ubirajara"
FIM_SUB_ROTINA renomeie
