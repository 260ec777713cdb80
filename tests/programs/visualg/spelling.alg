// Keywords and names ignore case; keywords may have their accents.
ALGORITMO "spelling"
Variavel
   Média, media: Numérico
   _aviso: literal
   passou: lógico
   i: INTEIRO

Função metade(x: real): real
Início
   Retorne X / 2
FimFunção

Início
   MÉDIA <- Metade(15)
   media <- 1
   passou <- NÃO (média < 6)
   Para I De 1 Até 1 Faça
      Se passou Então
         _Aviso <- "passou"
      Senão
         _Aviso <- "wrong"
      FimSe
   FimPara
   EscrevaL(_aviso, média, MEDIA, 7 módulo 4)
FimAlgoritmo
