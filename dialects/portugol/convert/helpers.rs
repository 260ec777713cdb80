//! Helper subroutines, written in Portugol, for the built-ins that it lacks.

use crate::rewrite::convert::print::Helper;
use crate::rewrite::convert::tree::BuiltinFunction;

pub fn for_function(function: BuiltinFunction) -> Option<&'static Helper> {
    Some(match function {
        BuiltinFunction::Truncate => &TRUNCATE,
        BuiltinFunction::RoundHalfAway => &ROUND_HALF_AWAY,
        BuiltinFunction::RoundHalfEven => &ROUND_HALF_EVEN,
        BuiltinFunction::NaturalLogarithm => &NATURAL_LOGARITHM,
        BuiltinFunction::DecimalLogarithm => &DECIMAL_LOGARITHM,
        BuiltinFunction::Arctangent => &ARCTANGENT,
        BuiltinFunction::Arcsine => &ARCSINE,
        BuiltinFunction::Arccosine => &ARCCOSINE,
        _ => return None,
    })
}

pub static QUOTIENT: Helper = Helper {
    name: "divisao_inteira",
    needs: &[],
    text: "
        // O quociente de a por b, sem a parte fracionária.
        SUB-ROTINA {divisao_inteira}(a, b NUMERICO)
        RETORNE (a - resto(a, b)) / b
        FIM_SUB_ROTINA {divisao_inteira}",
};

static TRUNCATE: Helper = Helper {
    name: "truncar",
    needs: &[],
    text: "
        // O número sem a parte fracionária, também se for negativo.
        SUB-ROTINA {truncar}(x NUMERICO)
        RETORNE parte_inteira(x - resto(x, 1))
        FIM_SUB_ROTINA {truncar}",
};

static ROUND_HALF_AWAY: Helper = Helper {
    name: "arredondar",
    needs: &[],
    text: "
        // O inteiro mais próximo de x; no empate, o mais distante de zero.
        SUB-ROTINA {arredondar}(x NUMERICO)
        SE x < 0 ENTAO
            RETORNE 0 - arredonda(-x)
        SENAO
            RETORNE arredonda(x)
        FIM_SUB_ROTINA {arredondar}",
};

static ROUND_HALF_EVEN: Helper = Helper {
    name: "arredondar_par",
    needs: &[],
    text: "
        // O inteiro mais próximo de x; no empate, o par.
        SUB-ROTINA {arredondar_par}(x NUMERICO)
        SE x - parte_inteira(x) = 0.5 ENTAO
            RETORNE 2 * arredonda(x / 2)
        SENAO
            RETORNE arredonda(x)
        FIM_SUB_ROTINA {arredondar_par}",
};

static NATURAL_LOGARITHM: Helper = Helper {
    name: "logaritmo_natural",
    needs: &[],
    text: "
        // Raízes levam x para perto de 1, onde a série converge depressa.
        SUB-ROTINA {logaritmo_natural}(x NUMERICO)
        DECLARE y, fator, soma, n NUMERICO
        y <- x / raiz_quadrada(x)
        fator <- 4
        ENQUANTO y < 0.5 OU y > 2 FACA
        INICIO
            y <- raiz_quadrada(y)
            fator <- fator * 2
        FIM
        PARA n <- 41 ATE 1 FACA PASSO -2
            soma <- soma + potencia((y - 1) / (y + 1), n) / n
        RETORNE fator * soma
        FIM_SUB_ROTINA {logaritmo_natural}",
};

static DECIMAL_LOGARITHM: Helper = Helper {
    name: "logaritmo",
    needs: &[&NATURAL_LOGARITHM],
    text: "
        // O logaritmo na base 10, exato para as potências de 10.
        SUB-ROTINA {logaritmo}(x NUMERICO)
        DECLARE y NUMERICO
        y <- {logaritmo_natural}(x)
        y <- y / 2.302585092994046
        SE potencia(10, arredonda(y)) = x ENTAO
            y <- arredonda(y)
        RETORNE y
        FIM_SUB_ROTINA {logaritmo}",
};

static ARCTANGENT: Helper = Helper {
    name: "arco_tangente",
    needs: &[],
    text: "
        // Com um quarto do ângulo, a série converge depressa.
        SUB-ROTINA {arco_tangente}(x NUMERICO)
        DECLARE y, soma, n NUMERICO
        y <- x / (1 + raiz_quadrada(1 + x * x))
        y <- y / (1 + raiz_quadrada(1 + y * y))
        PARA n <- 20 ATE 0 FACA PASSO -1
            soma <- 1 / (2 * n + 1) - y * y * soma
        RETORNE 4 * y * soma
        FIM_SUB_ROTINA {arco_tangente}",
};

static ARCSINE: Helper = Helper {
    name: "arco_seno",
    needs: &[&ARCTANGENT],
    text: "
        SUB-ROTINA {arco_seno}(x NUMERICO)
        DECLARE metade NUMERICO
        metade <- {arco_tangente}(x / (1 + raiz_quadrada(1 - x * x)))
        RETORNE 2 * metade
        FIM_SUB_ROTINA {arco_seno}",
};

static ARCCOSINE: Helper = Helper {
    name: "arco_cosseno",
    needs: &[&ARCTANGENT],
    text: "
        SUB-ROTINA {arco_cosseno}(x NUMERICO)
        DECLARE quarto NUMERICO
        quarto <- {arco_tangente}(raiz_quadrada(1 - x) / (raiz_quadrada(2) + raiz_quadrada(1 + x)))
        RETORNE 4 * quarto
        FIM_SUB_ROTINA {arco_cosseno}",
};

pub static INTEGER_TEXT: Helper = Helper {
    name: "como_texto",
    needs: &[],
    text: r#"
        // Os algarismos de um número inteiro.
        SUB-ROTINA {como_texto}(n NUMERICO)
        DECLARE algarismo[10], texto LITERAL
            falta NUMERICO
        algarismo[1] <- "0"
        algarismo[2] <- "1"
        algarismo[3] <- "2"
        algarismo[4] <- "3"
        algarismo[5] <- "4"
        algarismo[6] <- "5"
        algarismo[7] <- "6"
        algarismo[8] <- "7"
        algarismo[9] <- "8"
        algarismo[10] <- "9"
        falta <- n
        SE n < 0 ENTAO
            falta <- -n
        REPITA
            texto <- algarismo[resto(falta, 10) + 1] + texto
            falta <- parte_inteira(falta / 10)
        ATE falta = 0
        SE n < 0 ENTAO
            texto <- "-" + texto
        RETORNE texto
        FIM_SUB_ROTINA {como_texto}"#,
};
