use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// A program exceeded a limit on size, time, memory or file access.
    pub enum Limit {
        E501 SourceSize { mebibytes: usize } =>
            "o arquivo é grande demais: o limite é de {mebibytes} MiB",
            "the file is too large: the limit is {mebibytes} MiB",
            help "confira se este é mesmo o arquivo do programa",
            "check that this really is the program's file";
        E502 Nesting { levels: usize } =>
            "há mais de {levels} níveis de blocos ou parênteses, um dentro do outro",
            "there are more than {levels} levels of blocks or parentheses inside each other",
            help "guarde partes da conta em variáveis, ou leve os blocos internos para sub-rotinas",
            "keep parts of the expression in variables, or move the inner blocks to routines";
        E503 Memory { mebibytes: u64 } =>
            "o programa precisa de mais memória do que o limite de {mebibytes} MiB",
            "the program needs more memory than the limit of {mebibytes} MiB",
            help "procure um vetor enorme ou um texto que cresce sem parar; `--max-memory` muda o limite",
            "look for a huge array or a text that never stops growing; `--max-memory` changes the limit";
        E504 Recursion { calls: usize } =>
            "a memória acabou com {calls} chamadas em andamento",
            "memory ran out with {calls} calls in progress",
            help "toda recursão precisa de um caso que termina sem chamar de novo, e cada chamada deve chegar mais perto dele",
            "every recursion needs a case that ends without calling again, and each call must get closer to it";
        E505 Time { seconds: String } =>
            "o programa passou do limite de {seconds} s e foi parado aqui",
            "the program went past the limit of {seconds} s and was stopped here",
            help "se ele estava em um laço, confira se a condição de parada chega a acontecer",
            "if it was in a loop, check that the condition to stop ever comes about";
        E506 Steps { steps: u64 } =>
            "o programa passou do limite de {steps} passos e foi parado aqui",
            "the program went past the limit of {steps} steps and was stopped here",
            help "se ele estava em um laço, confira se a condição de parada chega a acontecer",
            "if it was in a loop, check that the condition to stop ever comes about";
        E507 FileAccess { name: String } =>
            "o programa não tem permissão para usar o arquivo \"{name}\"",
            "the program is not allowed to use the file \"{name}\"",
            help "um programa só usa arquivos da sua própria pasta, a menos que seja executado com `--allow-files`",
            "a program only uses files in its own folder, unless it is run with `--allow-files`";
        E508 RoutineSize =>
            "este trecho usa valores demais de uma só vez",
            "this part uses too many values at once",
            help "divida-o em comandos ou sub-rotinas menores",
            "split it into smaller statements or routines";
        E509 Effort =>
            "o programa trabalhou demais com textos ou vetores grandes para um teste de mesa, e foi parado aqui",
            "the program did too much work on large texts or arrays for a desk check, and was stopped here",
            help "se ele estava em um laço, confira se a condição de parada chega a acontecer; `--timeout` ou `--max-steps` tira este limite",
            "if it was in a loop, check that the condition to stop ever comes about; `--timeout` or `--max-steps` lifts this limit";
        E520 PipeWait { seconds: String } =>
            "este arquivo é um pipe, e a outra ponta não respondeu em {seconds} s",
            "this file is a pipe, and its other end did not answer within {seconds} s",
            help "inicie antes o programa que usa a outra ponta, ou use um arquivo comum",
            "start the program at the other end first, or use an ordinary file";
    }
}

phrases! {
    /// Hints that replace a limit's usual help.
    pub enum LimitHint {
        SlowToCheck =>
            "o tempo acabou durante a leitura e a verificação, antes de o programa começar; `--timeout` muda o limite",
            "time ran out in reading and checking, before the program started; `--timeout` changes the limit";
    }
}
