use crate::diagnostics::wording::{phrases, problems};

problems! {
    /// Why the debugger has no value for an expression.
    pub enum ExpressionProblem {
        E700 NotAnExpression { dialect: &'static str, equal: &'static str } =>
            "isto não é uma expressão completa de {dialect}",
            "this is not a whole expression in {dialect}",
            help "escreva algo que tenha um valor, como `n`, `v[i] + 1` ou `n {equal} 3`; o depurador não executa comandos nem muda variáveis",
            "write something that has a value, such as `n`, `v[i] + 1` or `n {equal} 3`; the debugger runs no statement and changes no variable";
        E701 NoValue { reason: NoValue } =>
            "não foi possível calcular esta expressão: {reason}",
            "this expression could not be computed: {reason}";
    }
}

phrases! {
    pub enum NoValue {
        NeedsInput => "ela precisaria ler a entrada", "it would need to read the input";
        TooLong => "ela demora demais", "it takes too long";
        NoReturn => "a chamada não retorna", "the call does not return";
        NotStarted => "o programa não chegou a começar", "the program never started";
        UnknownRank =>
            "a rotina não diz quantos índices o vetor tem", "the routine does not tell how many indices the array has";
    }
}
