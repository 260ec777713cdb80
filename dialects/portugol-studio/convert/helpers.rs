//! Helper functions, written in Portugol Studio, for what its libraries lack.

use crate::rewrite::convert::print::Helper;

pub static MODULO: Helper = Helper {
    name: "modulo",
    needs: &[],
    text: "
// O resto da divisão, nunca negativo
funcao inteiro {modulo}(inteiro a, inteiro b) {
  retorne ((a % b) + b) % b
}",
};

pub static REAL_REMAINDER: Helper = Helper {
    name: "resto",
    needs: &[],
    text: "
// O resto da divisão, com a parte fracionária
funcao real {resto}(real a, real b) {
  retorne a - b * Tipos.real_para_inteiro(a / b)
}",
};

pub static FLOOR: Helper = Helper {
    name: "piso",
    needs: &[],
    text: "
// O maior inteiro que não passa de x
funcao inteiro {piso}(real x) {
  inteiro n = Tipos.real_para_inteiro(x)
  se (n > x) {
    retorne n - 1
  }
  retorne n
}",
};

pub static ROUND_HALF_AWAY: Helper = Helper {
    name: "arredondar",
    needs: &[],
    text: "
// O inteiro mais próximo; no empate, o mais distante de zero
funcao inteiro {arredondar}(real x) {
  se (x < 0) {
    retorne Tipos.real_para_inteiro(x - 0.5)
  }
  retorne Tipos.real_para_inteiro(x + 0.5)
}",
};

pub static ROUND_HALF_EVEN: Helper = Helper {
    name: "arredondar_par",
    needs: &[],
    text: "
// O inteiro mais próximo; no empate, o par
funcao inteiro {arredondar_par}(real x) {
  inteiro n = Tipos.real_para_inteiro(Matematica.arredondar(x, 0))
  se (n - x == 0.5 e n % 2 != 0) {
    retorne n - 1
  }
  retorne n
}",
};

pub static DECIMAL_LOGARITHM: Helper = Helper {
    name: "log10",
    needs: &[],
    text: "
// O logaritmo decimal, exato nas potências de 10
funcao real {log10}(real x) {
  real y = Matematica.logaritmo(x, 10.0)
  se (Matematica.potencia(10.0, Matematica.arredondar(y, 0)) == x) {
    retorne Matematica.arredondar(y, 0)
  }
  retorne y
}",
};

pub static ARCTANGENT: Helper = Helper {
    name: "arco_tangente",
    needs: &[],
    text: "
// Divide o ângulo ao meio até que ele se confunda com a sua tangente
funcao real {arco_tangente}(real x) {
  se (Matematica.valor_absoluto(x) < 0.00000001) {
    retorne x
  }
  retorne 2 * {arco_tangente}(x / (1 + Matematica.raiz(1 + x * x, 2.0)))
}",
};

pub static ARCSINE: Helper = Helper {
    name: "arco_seno",
    needs: &[&ARCTANGENT],
    text: "
funcao real {arco_seno}(real x) {
  retorne 2 * {arco_tangente}(x / (1 + Matematica.raiz(1 - x * x, 2.0)))
}",
};

pub static ARCCOSINE: Helper = Helper {
    name: "arco_cosseno",
    needs: &[&ARCSINE],
    text: "
funcao real {arco_cosseno}(real x) {
  retorne 2 * {arco_seno}(Matematica.raiz((1 - x) / 2, 2.0))
}",
};

pub static REAL_TO_TEXT: Helper = Helper {
    name: "real_para_texto",
    needs: &[],
    text: r#"
// Um número sem parte fracionária fica sem o ponto
funcao cadeia {real_para_texto}(real x) {
  se (x == Tipos.real_para_inteiro(x)) {
    retorne "" + Tipos.real_para_inteiro(x)
  }
  retorne "" + x
}"#,
};

pub static SUBSTRING: Helper = Helper {
    name: "copiar",
    needs: &[],
    text: r#"
// Até `quantos` caracteres do texto, a partir da posição `primeiro`, contada de 1
funcao cadeia {copiar}(cadeia texto, inteiro primeiro, inteiro quantos) {
  cadeia trecho = ""
  se (primeiro < 1) {
    primeiro = 1
  }
  para (inteiro i = 0; i < quantos e primeiro + i <= Texto.numero_caracteres(texto); i++) {
    trecho += Texto.extrair_subtexto(texto, primeiro + i - 1, primeiro + i)
  }
  retorne trecho
}"#,
};

pub static POSITION: Helper = Helper {
    name: "posicao_de",
    needs: &[],
    text: r#"
// Onde o trecho começa no texto, contando de 1, ou 0 se ele não aparece
funcao inteiro {posicao_de}(cadeia trecho, cadeia texto) {
  se (trecho == "") {
    retorne 0
  }
  retorne Texto.posicao_texto(trecho, texto, 0) + 1
}"#,
};

pub static COMPARE: Helper = Helper {
    name: "comparar",
    needs: &[],
    text: "
// Negativo se `a` vem antes de `b`, positivo se vem depois, zero se são iguais
funcao inteiro {comparar}(cadeia a, cadeia b) {
  para (inteiro i = 0; i < Texto.numero_caracteres(a) e i < Texto.numero_caracteres(b); i++) {
    se (Texto.obter_caracter(a, i) < Texto.obter_caracter(b, i)) {
      retorne -1
    } senao se (Texto.obter_caracter(a, i) > Texto.obter_caracter(b, i)) {
      retorne 1
    }
  }
  retorne Texto.numero_caracteres(a) - Texto.numero_caracteres(b)
}",
};

static TABLE: Helper = Helper {
    name: "tabela_de_codigos",
    needs: &[],
    text: r##"
// Os caracteres de códigos 32 a 255, com `?` no lugar dos invisíveis
funcao cadeia {tabela_de_codigos}() {
  cadeia tabela = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`"
  tabela += "abcdefghijklmnopqrstuvwxyz{|}~??????????????????????????????????"
  tabela += "¡¢£¤¥¦§¨©ª«¬?®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
  retorne tabela + "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
}"##,
};

pub static CODE: Helper = Helper {
    name: "codigo_de",
    needs: &[&TABLE],
    text: r#"
// O código do primeiro caracter do texto
funcao inteiro {codigo_de}(cadeia texto) {
  se (texto == "") {
    retorne 0
  }
  retorne Texto.posicao_texto(Texto.extrair_subtexto(texto, 0, 1), {tabela_de_codigos}(), 0) + 32
}"#,
};

pub static CHARACTER: Helper = Helper {
    name: "caracter_de",
    needs: &[&TABLE],
    text: "
funcao caracter {caracter_de}(inteiro codigo) {
  se (codigo < 32 ou codigo > 255) {
    retorne '?'
  }
  retorne Texto.obter_caracter({tabela_de_codigos}(), codigo - 32)
}",
};
