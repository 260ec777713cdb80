//! The editor's code snippets for ALGOL-PT, and the skeleton of a new program.

use crate::base::diagnostics::catalog::Construct;
use crate::dialect::Snippet;

pub const SKELETON: Snippet = Snippet::new(
    "começo escreval",
    Construct::Program,
    "começo\n\tcadeia mensagem;\n\tmensagem := \"Oi, mundo!\";\n\tescreval(mensagem)$0\nfim\n",
);

#[rustfmt::skip]
pub static SNIPPETS: &[Snippet] = &[
    SKELETON,
    Snippet::new("se", Construct::If, "se ${1:condição} então\ncomeço\n\t$0\nfim;"),
    Snippet::new("se senão", Construct::IfElse, "se ${1:condição} então\ncomeço\n\t${2}\nfim\nsenão\ncomeço\n\t$0\nfim;"),
    Snippet::new("para", Construct::Count, "para ${1:i} := ${2:1} passo ${3:1} até ${4:10} fazer\ncomeço\n\t$0\nfim;"),
    Snippet::new("para enquanto", Construct::While, "para ${1:i} := ${2:i + 1} enquanto ${3:condição} fazer\ncomeço\n\t$0\nfim;"),
    Snippet::new("começo", Construct::Block, "começo\n\t$0\nfim;"),
    Snippet::new("procedimento", Construct::Procedure, "procedimento ${1:nome}(${2:x});\n\tvalor ${2:x}; ${3:inteiro} ${2:x};\ncomeço\n\t$0\nfim;"),
    Snippet::new("procedimento com resultado", Construct::Function, "${1:inteiro} procedimento ${2:nome}(${3:x});\n\tvalor ${3:x}; ${4:inteiro} ${3:x};\ncomeço\n\t${2:nome} := ${5:0}\nfim;"),
    Snippet::new("tabela", Construct::Array, "${1:inteiro} tabela ${2:valores}[1:${3:10}];"),
    Snippet::new("matriz", Construct::Matrix, "${1:inteiro} tabela ${2:matriz}[1:${3:3}, 1:${4:3}];"),
];
