ALGORITMO
ESCREVA modos(36)
FIM_ALGORITMO.

SUB-ROTINA modos(degraus NUMERICO)
   SE degraus < 3 ENTAO
      RETORNE degraus
   RETORNE modos(degraus - 1) + modos(degraus - 2)
FIM_SUB_ROTINA modos
