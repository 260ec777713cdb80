//! Helper routines, written in VisuAlg, for the built-ins that it lacks.

use crate::rewrite::convert::print::Helper;
use crate::rewrite::convert::tree::BuiltinFunction;

pub fn for_function(function: BuiltinFunction) -> Option<&'static Helper> {
    Some(match function {
        BuiltinFunction::Floor => &FLOOR,
        BuiltinFunction::RoundHalfUp => &ROUND_HALF_UP,
        BuiltinFunction::RoundHalfAway => &ROUND_HALF_AWAY,
        BuiltinFunction::RoundHalfEven => &ROUND_HALF_EVEN,
        BuiltinFunction::Modulo => &MODULO,
        BuiltinFunction::RealRemainder => &REAL_REMAINDER,
        BuiltinFunction::SameText => &SAME_TEXT,
        BuiltinFunction::TextOrder => &TEXT_ORDER,
        _ => return None,
    })
}

static FLOOR: Helper = Helper {
    name: "piso",
    needs: &[],
    text: "
        // O maior inteiro que não passa de x.
        funcao {piso}(x: real): inteiro
        inicio
            se x < int(x) entao
                retorne int(x) - 1
            senao
                retorne int(x)
            fimse
        fimfuncao",
};

static ROUND_HALF_UP: Helper = Helper {
    name: "arredonda",
    needs: &[&FLOOR],
    text: "
        // O inteiro mais próximo de x; no empate, o maior.
        funcao {arredonda}(x: real): inteiro
        inicio
            retorne {piso}(x + 0.5)
        fimfuncao",
};

static ROUND_HALF_AWAY: Helper = Helper {
    name: "arredondar",
    needs: &[],
    text: "
        // O inteiro mais próximo de x; no empate, o mais distante de zero.
        funcao {arredondar}(x: real): inteiro
        inicio
            retorne int(x) + int(2 * (x - int(x)))
        fimfuncao",
};

static ROUND_HALF_EVEN: Helper = Helper {
    name: "arredondar_par",
    needs: &[],
    text: "
        // O inteiro mais próximo de x; no empate, o par.
        funcao {arredondar_par}(x: real): inteiro
        inicio
            se (abs(x - int(x)) = 0.5) e (int(x) % 2 = 0) entao
                retorne int(x)
            senao
                retorne int(x) + int(2 * (x - int(x)))
            fimse
        fimfuncao",
};

static MODULO: Helper = Helper {
    name: "resto_positivo",
    needs: &[],
    text: "
        // O resto da divisão de a por b, que nunca é negativo.
        funcao {resto_positivo}(a, b: inteiro): inteiro
        inicio
            retorne (a % abs(b) + abs(b)) % abs(b)
        fimfuncao",
};

static REAL_REMAINDER: Helper = Helper {
    name: "resto",
    needs: &[],
    text: "
        // O resto da divisão de a por b, com a parte fracionária.
        funcao {resto}(a, b: real): real
        inicio
            retorne a - b * int(a / b)
        fimfuncao",
};

static SAME_TEXT: Helper = Helper {
    name: "iguais",
    needs: &[],
    text: r#"
        // Como o operador =, mas distingue maiúsculas de minúsculas.
        funcao {iguais}(a, b: caractere): logico
        inicio
            retorne (a = b) e ((a = "") ou (pos(a, b) = 1))
        fimfuncao"#,
};

static TEXT_ORDER: Helper = Helper {
    name: "comparar",
    needs: &[],
    text: "
        // Negativo se a vem antes de b pelo código das letras, e zero se são iguais.
        funcao {comparar}(a, b: caractere): inteiro
        var
            i, ordem: inteiro
        inicio
            enquanto (ordem = 0) e (i < compr(a)) e (i < compr(b)) faca
                i <- i + 1
                ordem <- asc(copia(a, i, 1)) - asc(copia(b, i, 1))
            fimenquanto
            se ordem = 0 entao
                ordem <- compr(a) - compr(b)
            fimse
            retorne ordem
        fimfuncao",
};

pub static RANDOM: Helper = Helper {
    name: "sorteia",
    needs: &[],
    text: "
        // Um inteiro ao acaso, de menor a maior.
        funcao {sorteia}(menor, maior: inteiro): inteiro
        inicio
            retorne menor + randi(maior - menor + 1)
        fimfuncao",
};

pub static BOOLEAN_TEXT: Helper = Helper {
    name: "por_extenso",
    needs: &[],
    text: r#"
        funcao {por_extenso}(valor: logico): caractere
        inicio
            se valor entao
                retorne "verdadeiro"
            senao
                retorne "falso"
            fimse
        fimfuncao"#,
};

pub static ALIGN: Helper = Helper {
    name: "alinhado",
    needs: &[],
    text: r#"
        // O texto, com espaços à esquerda até completar a largura.
        funcao {alinhado}(texto: caractere; largura: inteiro): caractere
        inicio
            enquanto compr(texto) < largura faca
                texto <- " " + texto
            fimenquanto
            retorne texto
        fimfuncao"#,
};

pub static WIDTH: Helper = Helper {
    name: "ao_menos_um",
    needs: &[],
    text: "
        // Uma largura menor que 1 faria o escreva ignorar o formato.
        funcao {ao_menos_um}(largura: inteiro): inteiro
        inicio
            se largura < 1 entao
                retorne 1
            senao
                retorne largura
            fimse
        fimfuncao",
};
