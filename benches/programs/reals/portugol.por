// orbita
ALGORITMO
    DECLARE x, y, vx, vy, dt, quadrado, puxao, maior NUMERICO
            instante NUMERICO
    x <- 1
    vy <- 1.1
    dt <- 0.0001
    PARA instante <- 1 ATE 4000000 FACA
    INICIO
        quadrado <- x * x + y * y
        puxao <- dt / (quadrado * raiz_quadrada(quadrado))
        vx <- vx - x * puxao
        vy <- vy - y * puxao
        x <- x + vx * dt
        y <- y + vy * dt
        SE quadrado > maior ENTAO
            maior <- quadrado
    FIM
    ESCREVA maior * 1000 - resto(maior * 1000, 1)
FIM_ALGORITMO.
