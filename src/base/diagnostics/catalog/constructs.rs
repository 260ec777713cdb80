use crate::base::diagnostics::wording::phrases;

phrases! {
    /// The descriptions of the editor's snippets.
    pub enum Construct {
        Program => "Um programa completo, para começar", "A whole program, to start from";
        If => "Executa comandos só se uma condição for verdadeira", "Runs statements only if a condition holds";
        IfElse => "Escolhe entre dois caminhos, conforme uma condição", "Takes one of two ways, by a condition";
        Select => "Escolhe entre vários casos, conforme um valor", "Takes one of several cases, by a value";
        Count => "Repete contando de um valor até outro", "Repeats while counting from one value to another";
        CountDown => "Repete contando para trás", "Repeats while counting down";
        While => "Repete enquanto uma condição for verdadeira", "Repeats while a condition holds";
        Repeat => "Repete, pelo menos uma vez, até uma condição ser verdadeira", "Repeats, at least once, until a condition holds";
        DoWhile => "Repete, pelo menos uma vez, enquanto uma condição for verdadeira", "Repeats, at least once, while a condition holds";
        Block => "Junta vários comandos em um só", "Makes one statement of several";
        Procedure => "Declara uma rotina que não devolve valor", "Declares a routine that gives no value";
        Function => "Declara uma rotina que devolve um valor", "Declares a routine that gives a value";
        Array => "Declara um vetor", "Declares an array";
        Matrix => "Declara uma matriz", "Declares a matrix";
        Record => "Declara um registro, que agrupa campos", "Declares a record, which groups fields";
        Include => "Inclui uma biblioteca", "Includes a library";
    }
}
