programa {
  inclua biblioteca Matematica
  inclua biblioteca Tipos

  funcao inicio() {
    real x = 1.0, y = 0.0, vx = 0.0, vy = 1.1, dt = 0.0001, quadrado, puxao, maior = 0.0
    inteiro instante

    para (instante = 1; instante <= 4000000; instante++) {
      quadrado = x * x + y * y
      puxao = dt / (quadrado * Matematica.raiz(quadrado, 2.0))
      vx = vx - x * puxao
      vy = vy - y * puxao
      x = x + vx * dt
      y = y + vy * dt
      se (quadrado > maior) {
        maior = quadrado
      }
    }
    escreva(Tipos.real_para_inteiro(maior * 1000), "\n")
  }
}
