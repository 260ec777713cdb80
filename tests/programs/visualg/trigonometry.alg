algoritmo "trigonometry"
inicio
   escreval(pi, grauprad(90):8:5, radpgrau(pi / 4))
   escreval(sen(pi / 6):7:4, cos(pi / 6):7:4, tan(pi / 3):7:4, cotan(pi / 3):7:4)
   escreval(arcsen(1):7:4, arccos(0.5):7:4, arctan(1):7:4)
fimalgoritmo
