//! The editor's code snippets for Portugol Studio, and the skeleton of a new program.

use crate::base::diagnostics::catalog::Construct;
use crate::dialect::Snippet;

pub const SKELETON: Snippet = Snippet::new(
    "programa",
    Construct::Program,
    "programa {\n\tfuncao inicio() {\n\t\tcadeia mensagem = \"Oi, mundo!\"\n\t\tescreva(mensagem, \"\\n\")$0\n\t}\n}\n",
);

#[rustfmt::skip]
pub static SNIPPETS: &[Snippet] = &[
    SKELETON,
    Snippet::new("se", Construct::If, "se (${1:condicao}) {\n\t$0\n}"),
    Snippet::new("se senao", Construct::IfElse, "se (${1:condicao}) {\n\t${2}\n} senao {\n\t$0\n}"),
    Snippet::new("escolha", Construct::Select, "escolha (${1:opcao}) {\n\tcaso ${2:1}:\n\t\t${3}\n\t\tpare\n\tcaso contrario:\n\t\t$0\n}"),
    Snippet::new("para", Construct::Count, "para (inteiro ${1:i} = ${2:0}; ${1:i} < ${3:10}; ${1:i}++) {\n\t$0\n}"),
    Snippet::new("para --", Construct::CountDown, "para (inteiro ${1:i} = ${2:9}; ${1:i} >= ${3:0}; ${1:i}--) {\n\t$0\n}"),
    Snippet::new("enquanto", Construct::While, "enquanto (${1:condicao}) {\n\t$0\n}"),
    Snippet::new("faca enquanto", Construct::DoWhile, "faca {\n\t$0\n} enquanto (${1:condicao})"),
    Snippet::new("funcao", Construct::Procedure, "funcao ${1:nome}(${2:inteiro} ${3:x}) {\n\t$0\n}"),
    Snippet::new("funcao retorne", Construct::Function, "funcao ${1:inteiro} ${2:nome}(${3:inteiro} ${4:x}) {\n\tretorne ${5:0}\n}"),
    Snippet::new("vetor", Construct::Array, "${1:inteiro} ${2:valores}[${3:10}]"),
    Snippet::new("matriz", Construct::Matrix, "${1:inteiro} ${2:tabela}[${3:3}][${4:3}]"),
    Snippet::new("inclua biblioteca", Construct::Include, "inclua biblioteca ${1:Matematica} --> ${2:mat}"),
];
