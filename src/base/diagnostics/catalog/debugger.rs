use crate::base::diagnostics::wording::{phrases, problems};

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

phrases! {
    /// The prompts and status messages of `lousa debug`.
    pub enum DebugNote {
        Prompt => "(lousa) ", "(lousa) ";
        InputPrompt => "entrada> ", "input> ";
        KeyPrompt => "O programa espera uma tecla.", "The program is waiting for a key.";
        Welcome =>
            "Tecle Enter para dar um passo. `ajuda` mostra os comandos, e `sair` encerra.",
            "Press Enter to take a step. `help` lists the commands, and `quit` leaves.";
        WelcomeAtPause =>
            "Tecle Enter para continuar. `variaveis` mostra os valores, e `ajuda`, os outros comandos.",
            "Press Enter to go on. `variables` shows the values, and `help` the other commands.";
        Breakpoint { line: String } => "Ponto de parada da linha {line}.", "Breakpoint on line {line}.";
        FailedCondition { line: String } =>
            "Não foi possível testar a condição do ponto de parada da linha {line}.",
            "The condition of the breakpoint on line {line} could not be tested.";
        Requested => "O programa pediu uma pausa.", "The program asked for a pause.";
        DeepRecursion { calls: usize } =>
            "Há {calls} chamadas em andamento. Será que a recursão chega ao fim? Veja-as com `pilha`.",
            "There are {calls} calls in progress. Does the recursion ever end? See them with `stack`.";
        Interrupted => "Programa pausado.", "Program paused.";
        Finished =>
            "O programa terminou. Use `voltar`, `reiniciar` ou `sair`.",
            "The program has ended. Use `back`, `restart` or `quit`.";
        Failed =>
            "O programa parou neste erro. Examine-o com `variaveis`, `mostrar` e `pilha`, ou use `voltar`.",
            "The program stopped at this error. Look into it with `variables`, `print` and `stack`, or use `back`.";
        Returned { call: String, value: String } => "{call} retornou {value}", "{call} returned {value}";
        Inside { call: String } => "em {call}", "in {call}";
        MainProgram => "programa principal", "main program";
        Globals => "variáveis globais", "global variables";
        AtLine { call: String, line: String } => "{call}, linha {line}", "{call}, line {line}";
        MoreCalls { calls: usize } => "… mais {calls} chamadas", "… {calls} more calls";
        NoVariables => "Não há variáveis aqui.", "There are no variables here.";
        BreakpointSet { line: String } => "Vai parar na linha {line}.", "It will stop on line {line}.";
        ConditionalSet { line: String, condition: String } =>
            "Vai parar na linha {line} se {condition}.", "It will stop on line {line} if {condition}.";
        Removed { line: String } => "Não vai mais parar na linha {line}.", "It will no longer stop on line {line}.";
        NoBreakpoints =>
            "Não há pontos de parada. Crie um com `parar LINHA`.", "There are no breakpoints. Make one with `break LINE`.";
        Expression => "expressão", "expression";
    }
}

phrases! {
    /// Errors in a debugger command.
    pub enum DebugMistake {
        UnknownCommand { word: String } => "não há o comando `{word}`", "there is no command `{word}`";
        EarlyInput =>
            "o programa ainda não está lendo: use `passo`, e digite o valor quando ele for pedido",
            "the program is not reading yet: use `step`, and type the value when it is asked for";
        SeeHelp => "`ajuda` mostra os comandos", "`help` lists the commands";
        Form { form: String } => "este comando se escreve assim: {form}", "this command is written like this: {form}";
        NoStatement { line: String } =>
            "não há nenhum comando da linha {line} em diante", "there is no statement from line {line} on";
        NoRoutine { name: String } => "o programa não tem a rotina `{name}`", "the program has no routine `{name}`";
        NoFile { name: String } => "o programa não tem o arquivo `{name}`", "the program has no file `{name}`";
        NoBreakpoint { line: String } => "não há ponto de parada na linha {line}", "there is no breakpoint on line {line}";
        NoLine { last: usize } => "o programa só vai até a linha {last}", "the program only goes to line {last}";
        NoCall { last: usize } => "as chamadas em andamento vão de 0 a {last}", "the calls in progress go from 0 to {last}";
        AtStart => "este já é o começo do programa", "this is the start of the program already";
        NothingToUndo => "não há movimento a desfazer", "there is no move to undo";
        NotInCall => "nenhuma rotina está em andamento", "no routine is running";
    }
}

phrases! {
    /// The text of the debugger's `help` command.
    pub enum DebugHelp {
        Nothing => "", "";
        Times => "[N]", "[N]";
        Number => "N", "N";
        Line => "[LINHA]", "[LINE]";
        Place => "[LINHA|ROTINA] [se CONDIÇÃO]", "[LINE|ROUTINE] [if CONDITION]";
        Expression => "EXPRESSÃO", "EXPRESSION";

        Step => "executa um comando, entrando nas rotinas", "runs one statement, going into routines";
        Next => "executa um comando, sem entrar nas rotinas", "runs one statement, over any routines";
        Finish => "vai até o retorno da rotina atual", "goes on until this routine returns";
        Continue => "vai até um ponto de parada; Ctrl-C pausa", "goes on to a breakpoint; Ctrl-C pauses";
        Back => "volta um comando", "goes back one statement";
        Undo => "volta para antes do último movimento", "goes back to before the last move";
        Restart => "recomeça, pedindo a entrada de novo", "starts again, asking for new input";
        Break => "cria um ponto de parada, ou lista todos", "sets a breakpoint, or lists them all";
        Delete => "remove um ponto de parada, ou todos", "removes a breakpoint, or all of them";
        Print => "mostra o valor de uma expressão", "shows the value of an expression";
        Variables => "mostra todas as variáveis", "shows all the variables";
        Stack => "mostra as chamadas em andamento", "shows the calls in progress";
        Frame => "passa a examinar essa chamada da pilha", "looks at that call of the stack";
        List => "mostra o trecho do programa", "shows that part of the program";
        Help => "mostra esta lista", "shows this list";
        Quit => "encerra", "leaves";
        Footer =>
            "Enter repete o último movimento. Os acentos são opcionais.\nExemplos: `parar 12 se i > 3`, `mostrar v[i] + 1`, `voltar 5`.",
            "Enter repeats the last move.\nExamples: `break 12 if i > 3`, `print v[i] + 1`, `back 5`.";
    }
}
