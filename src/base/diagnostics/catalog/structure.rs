use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Invalid constructs that a grammar parses only so that the error can offer a fix, and
    /// warnings about comments that swallow a statement.
    pub enum Structure {
        E160 SignAfterOperator =>
            "um sinal não pode vir logo depois de um operador",
            "a sign cannot come right after an operator",
            help "ponha entre parênteses o sinal e o valor dele",
            "put the sign and its value in parentheses";
        E161 BareConditional =>
            "aqui uma expressão condicional precisa ficar entre parênteses",
            "a conditional expression must stand between parentheses here";
        E162 BareInnerStatement { keyword: String, opener: &'static str, closer: &'static str } =>
            "este `{keyword}` está dentro de uma condição e precisa ficar entre `{opener}` e `{closer}`",
            "this `{keyword}` is inside a condition and must stand between `{opener}` and `{closer}`",
            help "assim nunca há dúvida sobre a qual condição pertence uma alternativa",
            "that way there is never a doubt about which condition an alternative belongs to";
        E163 EmptyParentheses =>
            "sem parâmetros, não se escrevem os parênteses",
            "with no parameters, the parentheses are left out";
        E164 LateDeclaration =>
            "esta declaração vem depois de um comando",
            "this declaration comes after a statement",
            help "mova-a para o começo do bloco, ou abra um novo bloco aqui",
            "move it to the start of the block, or open a new block here";

        W320 SwallowedStatement { closer: String } =>
            "isto não é executado: o que vem depois de `{closer}` é um comentário",
            "this does not run: what follows `{closer}` is a comment",
            help "se é um comando, falta um `;` depois do `{closer}`",
            "if it is a statement, a `;` is missing after the `{closer}`";
        W321 CommentGoesOn =>
            "isto não é executado: o comentário de cima só termina neste `;`",
            "this does not run: the comment above ends only at this `;`",
            help "se é um comando, falta um `;` no fim do comentário",
            "if it is a statement, a `;` is missing at the end of the comment";
    }
}

problems! {
    /// Errors in an ALGOL procedure's header, which lists its parameters and then specifies them.
    pub enum HeaderProblem {
        E230 NotAParameter { name: String } =>
            "`{name}` não é um parâmetro deste procedimento",
            "`{name}` is not a parameter of this procedure",
            help "o cabeçalho só descreve os parâmetros; uma variável local é declarada no bloco do corpo",
            "the heading describes only the parameters; a local variable is declared in the body's block";
        E231 Repeated { name: String } =>
            "o parâmetro `{name}` foi descrito duas vezes",
            "the parameter `{name}` was described twice";
        E232 UnspecifiedValue { name: String } =>
            "falta dizer o tipo de `{name}`, que é passado por valor",
            "the type of `{name}`, which is called by value, is missing",
            help "especifique-o logo depois desta lista, como em `real {name};`",
            "specify it right after this list, as in `real {name};`";
        E233 HasNoValue { name: String } =>
            "`{name}` não pode ser passado por valor",
            "`{name}` cannot be called by value",
            help "procedimentos e comutadores são passados por nome: tire-o desta lista",
            "procedures and switches are called by name: take it out of this list";
        E234 LateValuePart { keyword: String } =>
            "a lista de `{keyword}` é uma só, e vem antes dos tipos dos parâmetros",
            "there is only one `{keyword}` list, and it comes before the parameters' types";
    }
}

phrases! {
    pub enum HeaderLabel {
        FirstMention => "a primeira vez foi aqui", "first described here";
    }
}
