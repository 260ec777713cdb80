algoritmo "orbita"
var
   x, y, vx, vy, dt, quadrado, puxao, maior: real
   instante: inteiro
inicio
   x <- 1
   vy <- 1.1
   dt <- 0.0001
   para instante de 1 ate 4000000 faca
      quadrado <- x * x + y * y
      puxao <- dt / (quadrado * raizq(quadrado))
      vx <- vx - x * puxao
      vy <- vy - y * puxao
      x <- x + vx * dt
      y <- y + vy * dt
      se quadrado > maior entao
         maior <- quadrado
      fimse
   fimpara
   escreval(int(maior * 1000))
fimalgoritmo
