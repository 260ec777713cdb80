//! The editor's code snippets for Pascal, and the skeleton of a new program.

use crate::base::diagnostics::catalog::Construct;
use crate::dialect::Snippet;

pub const SKELETON: Snippet = Snippet::new(
    "program",
    Construct::Program,
    "program ${1:exemplo};\nvar\n\tmensagem: string;\nbegin\n\tmensagem := 'Oi, mundo!';\n\twriteln(mensagem);$0\nend.\n",
);

#[rustfmt::skip]
pub static SNIPPETS: &[Snippet] = &[
    SKELETON,
    Snippet::new("if", Construct::If, "if ${1:condicao} then\nbegin\n\t$0\nend;"),
    Snippet::new("if else", Construct::IfElse, "if ${1:condicao} then\nbegin\n\t${2}\nend\nelse\nbegin\n\t$0\nend;"),
    Snippet::new("case", Construct::Select, "case ${1:opcao} of\n\t${2:1}: ${3};\nelse\n\t$0\nend;"),
    Snippet::new("for", Construct::Count, "for ${1:i} := ${2:1} to ${3:10} do\nbegin\n\t$0\nend;"),
    Snippet::new("for downto", Construct::CountDown, "for ${1:i} := ${2:10} downto ${3:1} do\nbegin\n\t$0\nend;"),
    Snippet::new("while", Construct::While, "while ${1:condicao} do\nbegin\n\t$0\nend;"),
    Snippet::new("repeat", Construct::Repeat, "repeat\n\t$0\nuntil ${1:condicao};"),
    Snippet::new("begin", Construct::Block, "begin\n\t$0\nend;"),
    Snippet::new("procedure", Construct::Procedure, "procedure ${1:nome}(${2:x}: ${3:integer});\nbegin\n\t$0\nend;"),
    Snippet::new("function", Construct::Function, "function ${1:nome}(${2:x}: ${3:integer}): ${4:integer};\nbegin\n\t${1:nome} := ${5:0};\nend;"),
    Snippet::new("array", Construct::Array, "${1:valores}: array[1..${2:10}] of ${3:integer};"),
    Snippet::new("matriz", Construct::Matrix, "${1:tabela}: array[1..${2:3}, 1..${3:3}] of ${4:integer};"),
    Snippet::new("type record", Construct::Record, "type\n\t${1:aluno} = record\n\t\t${2:nome}: ${3:string};$0\n\tend;"),
];
