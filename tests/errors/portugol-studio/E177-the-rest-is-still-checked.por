programa {
    inclua biblioteca Matematic --> mat
    const inteiro N

    funcao inico() {
        inteiro v[N]
        inteiro cubo[2][2][2]
        cubo[0][0][0] = v[0]
        real lado = mat.PI
        escreva(lado ^ 2)
    }
}
