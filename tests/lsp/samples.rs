//! One sample program for each dialect. Accents and an emoji precede identifiers on their line, to
//! catch columns that are not counted in UTF-16 units.

use super::client::Client;

pub struct Sample {
    pub dialect: &'static str,
    pub text: &'static str,
    /// The dialect's name for the type of the variable `total`.
    pub number: &'static str,
    /// A keyword that opens a block.
    pub keyword: &'static str,
    /// A built-in function that the program calls.
    pub builtin: &'static str,
}

impl Sample {
    pub fn open(&self) -> Client {
        Client::editing(self.dialect, self.text)
    }
}

pub const SAMPLES: [Sample; 5] = [
    Sample {
        dialect: "visualg",
        text: r#"algoritmo "somas"
var
   total: inteiro

funcao somar(uma, outra: inteiro): inteiro
inicio
   retorne uma + outra
fimfuncao

inicio
   total <- somar(1, 2)
   escreval("ação 😀", total, abs(total))
fimalgoritmo
"#,
        number: "inteiro",
        keyword: "enquanto",
        builtin: "abs",
    },
    Sample {
        dialect: "portugol",
        text: r#"ALGORITMO
    DECLARE total NUMERICO
    total <- somar(1, 2)
    ESCREVA "ação 😀", total, raiz_quadrada(total)
FIM_ALGORITMO.

SUB-ROTINA somar(uma, outra NUMERICO)
    RETORNE uma + outra
FIM_SUB_ROTINA somar
"#,
        number: "NUMERICO",
        keyword: "ENQUANTO",
        builtin: "raiz_quadrada",
    },
    Sample {
        dialect: "portugol-studio",
        text: r#"programa {
  inclua biblioteca Matematica --> mat

  funcao inteiro somar(inteiro uma, inteiro outra) {
    retorne uma + outra
  }

  funcao inicio() {
    inteiro total
    total = somar(1, 2)
    escreva("ação 😀", total, mat.valor_absoluto(total))
  }
}
"#,
        number: "inteiro",
        keyword: "enquanto",
        builtin: "valor_absoluto",
    },
    Sample {
        dialect: "algol-pt",
        text: r#"começo
  inteiro total;

  inteiro procedimento somar(uma, outra);
    valor uma, outra;
    inteiro uma, outra;
    somar := uma + outra;

  total := somar(1, 2);
  escreval("ação 😀", total, abs(total))
fim
"#,
        number: "inteiro",
        keyword: "para",
        builtin: "abs",
    },
    Sample {
        dialect: "pascal",
        text: "program Somas;
var
  total: integer;

function somar(uma, outra: integer): integer;
begin
  somar := uma + outra
end;

begin
  total := somar(1, 2);
  writeln('ação 😀', total, abs(total))
end.
",
        number: "integer",
        keyword: "while",
        builtin: "abs",
    },
];

pub const VISUALG: &Sample = &SAMPLES[0];
pub const STUDIO: &Sample = &SAMPLES[2];
pub const PASCAL: &Sample = &SAMPLES[4];
