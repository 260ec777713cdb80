ALGORITMO
DECLARE área NUMÉRICO
área ← potência(2, 2)
ESCREVA “área: ”, área
FIM ALGORITMO.
