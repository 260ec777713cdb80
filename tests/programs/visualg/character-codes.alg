algoritmo "character codes"
inicio
   // The codes are those of Windows-1252.
   escreval(asc("A"), asc("zebra"), asc("ç"), asc("€"))
   escreval(carac(66), carac(231), carac(128), carac(asc("a") + 2))
   escreval("um", carac(10), "dois")
fimalgoritmo
