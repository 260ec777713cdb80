algoritmo "write text formats"
inicio
   escreval("[", "pão":6, "][", "caderno":4, "][", "pão":0, "]")
   escreval("[", "pão":-6, "][", "caderno":-4, "][", "":2, "]")
fimalgoritmo
