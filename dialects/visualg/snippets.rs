//! The editor's code snippets for VisuAlg, and the skeleton of a new program.

use crate::base::diagnostics::catalog::Construct;
use crate::dialect::Snippet;

pub const SKELETON: Snippet = Snippet::new(
    "algoritmo",
    Construct::Program,
    "algoritmo \"${1:exemplo}\"\nvar\n\tmensagem: caractere\ninicio\n\tmensagem <- \"Oi, mundo!\"\n\tescreval(mensagem)$0\nfimalgoritmo\n",
);

#[rustfmt::skip]
pub static SNIPPETS: &[Snippet] = &[
    SKELETON,
    Snippet::new("se", Construct::If, "se ${1:condicao} entao\n\t$0\nfimse"),
    Snippet::new("se senao", Construct::IfElse, "se ${1:condicao} entao\n\t${2}\nsenao\n\t$0\nfimse"),
    Snippet::new("escolha", Construct::Select, "escolha ${1:opcao}\n\tcaso ${2:1}\n\t\t${3}\n\toutrocaso\n\t\t$0\nfimescolha"),
    Snippet::new("para", Construct::Count, "para ${1:i} de ${2:1} ate ${3:10} faca\n\t$0\nfimpara"),
    Snippet::new("para passo -1", Construct::CountDown, "para ${1:i} de ${2:10} ate ${3:1} passo -1 faca\n\t$0\nfimpara"),
    Snippet::new("enquanto", Construct::While, "enquanto ${1:condicao} faca\n\t$0\nfimenquanto"),
    Snippet::new("repita", Construct::Repeat, "repita\n\t$0\nate ${1:condicao}"),
    Snippet::new("procedimento", Construct::Procedure, "procedimento ${1:nome}(${2:x}: ${3:inteiro})\ninicio\n\t$0\nfimprocedimento"),
    Snippet::new("funcao", Construct::Function, "funcao ${1:nome}(${2:x}: ${3:inteiro}): ${4:inteiro}\ninicio\n\tretorne ${5:0}\nfimfuncao"),
    Snippet::new("vetor", Construct::Array, "${1:valores}: vetor [1..${2:10}] de ${3:inteiro}"),
    Snippet::new("matriz", Construct::Matrix, "${1:tabela}: vetor [1..${2:3}, 1..${3:3}] de ${4:inteiro}"),
    Snippet::new("tipo registro", Construct::Record, "tipo\n\t${1:aluno} = registro\n\t\t${2:nome}: ${3:caractere}$0\n\tfimregistro"),
];
