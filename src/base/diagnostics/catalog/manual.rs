use crate::base::diagnostics::wording::phrases;

phrases! {
    /// The text of the manual page, other than the help.
    pub enum Manual {
        Volume => "Comandos do usuário", "User commands";
        Name => "Nome", "Name";
        Synopsis => "Sinopse", "Synopsis";
        Description => "Descrição", "Description";
        Dialects => "Dialetos", "Dialects";
        Statuses => "Status de saída", "Exit status";
        Environment => "Ambiente", "Environment";
        Examples => "Exemplos", "Examples";

        Overview =>
            "O Lousa reconhece o dialeto de um programa pelo conteúdo, e lê arquivos em UTF-8, UTF-16 e Windows-1252. \
             Sem um comando, ele executa o arquivo. A saída padrão recebe só o resultado; os erros e os avisos vão para \
             a saída de erros, cada um com um código que `lousa explain` explica.",
            "Lousa tells a program's dialect from its content, and reads files in UTF-8, UTF-16 and Windows-1252. \
             With no command, it runs the file. Standard output carries only the result; errors and warnings go to \
             standard error, each with a code that `lousa explain` explains.";

        Success => "Tudo certo, com ou sem avisos", "Success, with or without warnings";
        Rejected =>
            "O programa foi recusado, `fmt --check` achou o que mudar, ou um trabalho não passou na correção",
            "The program was rejected, `fmt --check` found changes, or a submission failed";
        Misuse =>
            "A linha de comando está errada, ou um arquivo não pôde ser lido ou gravado",
            "The command line is wrong, or a file could not be read or written";
        RunTimeError => "Houve um erro durante a execução", "There was a run-time error";
        Limit => "Um limite foi atingido, como o de tempo ou o de memória", "A limit was reached, such as that on time or on memory";
        Interrupted => "O programa foi interrompido com Ctrl-C", "The program was interrupted by Ctrl-C";

        LanguageVariable =>
            "O idioma das mensagens, quando não há `--lang`", "The language of messages, when there is no `--lang`";
        ColourVariable => "Se estiver definida, desliga as cores", "If it is set, turns colours off";

        ExampleOfNew => "Cria um programa para começar", "Creates a program to start from";
        ExampleOfRun => "Executa esse programa", "Runs that program";
        ExampleOfCheck => "Procura erros em todos os programas de uma pasta", "Looks for errors in all the programs of a folder";
    }
}
