programa {
  inclua biblioteca Texto
  inclua biblioteca Tipos

  // Arredonda para o número de casas decimais; no empate, para cima
  funcao real arredondar(real numero, inteiro casas) {
    real escala = 1.0, piso
    para (inteiro i = 1; i <= casas; i++) {
      escala = escala * 10
    }
    piso = Tipos.real_para_inteiro(numero * escala + 0.5)
    se (piso > numero * escala + 0.5) {
      piso = piso - 1
    }
    retorne piso / escala
  }

  funcao real maior_numero(real a, real b) {
    se (a > b) {
      retorne a
    } senao {
      retorne b
    }
  }

  funcao real menor_numero(real a, real b) {
    se (a < b) {
      retorne a
    } senao {
      retorne b
    }
  }

  // Onde o trecho aparece no texto, contando de 0, ou -1
  funcao inteiro posicao_texto(cadeia trecho, cadeia frase, inteiro desde) {
    inteiro achado = -1, letras = Texto.numero_caracteres(trecho)
    para (inteiro i = Texto.numero_caracteres(frase) - letras; i >= 0; i--) {
      se (i >= desde e Texto.extrair_subtexto(frase, i, i + letras) == trecho) {
        achado = i
      }
    }
    retorne achado
  }

  // Troca todas as ocorrências de um trecho por outro
  funcao cadeia substituir(cadeia frase, cadeia antigo, cadeia novo) {
    cadeia trocado = ""
    inteiro i = 0, letras = Texto.numero_caracteres(antigo), total = Texto.numero_caracteres(frase)
    enquanto (i <= total) {
      logico achou = i + letras <= total e Texto.extrair_subtexto(frase, i, i + letras) == antigo
      se (achou) {
        trocado = trocado + novo
        i = i + letras
      }
      se (letras == 0 ou nao achou) {
        se (i < total) {
          trocado = trocado + Texto.obter_caracter(frase, i)
        }
        i = i + 1
      }
    }
    retorne trocado
  }

  funcao cadeia preencher_a_esquerda(caracter letra, inteiro largura, cadeia frase) {
    enquanto (Texto.numero_caracteres(frase) < largura) {
      frase = letra + frase
    }
    retorne frase
  }

  funcao cadeia preencher_a_direita(caracter letra, inteiro largura, cadeia frase) {
    enquanto (Texto.numero_caracteres(frase) < largura) {
      frase = frase + letra
    }
    retorne frase
  }

  funcao logico caracter_e_inteiro(caracter letra) {
    retorne letra >= '0' e letra <= '9'
  }

  funcao logico caracter_e_logico(caracter letra) {
    retorne letra == 'S' ou letra == 's' ou letra == 'N' ou letra == 'n'
  }

  funcao logico inteiro_e_caracter(inteiro numero) {
    retorne numero >= 0 e numero <= 9
  }

  // Se o texto só tem algarismos da base, que é 2, 10 ou 16
  funcao logico cadeia_e_inteiro(cadeia frase, inteiro base) {
    cadeia prefixo = "-", algarismos = Texto.extrair_subtexto("0123456789ABCDEF", 0, base)
    inteiro primeiro = 0, total = Texto.numero_caracteres(frase)
    frase = Texto.caixa_alta(frase)
    se (base == 2) {
      prefixo = "0B"
    } senao se (base == 16) {
      prefixo = "0X"
    }
    se (posicao_texto(prefixo, frase, 0) == 0) {
      primeiro = Texto.numero_caracteres(prefixo)
    }
    logico valido = primeiro < total
    para (inteiro i = primeiro; i < total; i++) {
      se (posicao_texto(Texto.extrair_subtexto(frase, i, i + 1), algarismos, 0) < 0) {
        valido = falso
      }
    }
    retorne valido
  }

  funcao logico cadeia_e_logico(cadeia frase) {
    retorne frase == "verdadeiro" ou frase == "falso"
  }

  // Se o texto tem algarismos, um ponto e mais algarismos, com ou sem sinal de menos
  funcao logico cadeia_e_real(cadeia frase) {
    inteiro antes = 0, pontos = 0, depois = 0, outros = 0
    para (inteiro i = 0; i < Texto.numero_caracteres(frase); i++) {
      caracter letra = Texto.obter_caracter(frase, i)
      se (letra == '.') {
        pontos++
      } senao se (letra >= '0' e letra <= '9' e pontos == 0) {
        antes++
      } senao se (letra >= '0' e letra <= '9') {
        depois++
      } senao se (i > 0 ou letra != '-') {
        outros++
      }
    }
    retorne antes > 0 e pontos == 1 e depois > 0 e outros == 0
  }

  funcao inicio() {
  }
}
