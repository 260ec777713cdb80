//! The editor's code snippets for Portugol, and the skeleton of a new program.

use crate::base::diagnostics::catalog::Construct;
use crate::dialect::Snippet;

pub const SKELETON: Snippet = Snippet::new(
    "ALGORITMO",
    Construct::Program,
    "ALGORITMO\n\tDECLARE mensagem LITERAL\n\tmensagem <- \"Oi, mundo!\"\n\tESCREVA mensagem$0\nFIM_ALGORITMO.\n",
);

#[rustfmt::skip]
pub static SNIPPETS: &[Snippet] = &[
    SKELETON,
    Snippet::new("SE", Construct::If, "SE ${1:condicao} ENTAO\nINICIO\n\t$0\nFIM"),
    Snippet::new("SE SENAO", Construct::IfElse, "SE ${1:condicao} ENTAO\nINICIO\n\t${2}\nFIM\nSENAO\nINICIO\n\t$0\nFIM"),
    Snippet::new("PARA", Construct::Count, "PARA ${1:i} <- ${2:1} ATE ${3:10} FACA\nINICIO\n\t$0\nFIM"),
    Snippet::new("PARA PASSO -1", Construct::CountDown, "PARA ${1:i} <- ${2:10} ATE ${3:1} FACA PASSO -1\nINICIO\n\t$0\nFIM"),
    Snippet::new("ENQUANTO", Construct::While, "ENQUANTO ${1:condicao} FACA\nINICIO\n\t$0\nFIM"),
    Snippet::new("REPITA", Construct::Repeat, "REPITA\n\t$0\nATE ${1:condicao}"),
    Snippet::new("INICIO", Construct::Block, "INICIO\n\t$0\nFIM"),
    Snippet::new("SUB-ROTINA", Construct::Procedure, "SUB-ROTINA ${1:nome}(${2:x} ${3:NUMERICO})\n\t$0\nFIM_SUB_ROTINA ${1:nome}"),
    Snippet::new("SUB-ROTINA RETORNE", Construct::Function, "SUB-ROTINA ${1:nome}(${2:x} ${3:NUMERICO})\n\tRETORNE ${4:0}\nFIM_SUB_ROTINA ${1:nome}"),
    Snippet::new("vetor", Construct::Array, "${1:valores}[${2:10}] ${3:NUMERICO}"),
    Snippet::new("matriz", Construct::Matrix, "${1:tabela}[${2:3}, ${3:3}] ${4:NUMERICO}"),
    Snippet::new("REGISTRO", Construct::Record, "${1:aluno} REGISTRO (${2:nome} ${3:LITERAL})"),
];
