programa {
    funcao inicio() {
        retorne 0
    }
}
