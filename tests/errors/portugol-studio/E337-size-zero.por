programa {
    funcao inicio() {
        const inteiro ALUNOS = 0
        real notas[ALUNOS]
        notas[0] = 8.5
        escreva(notas[0])
    }
}
