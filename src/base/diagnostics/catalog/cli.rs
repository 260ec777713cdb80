use crate::base::diagnostics::OneOf;
use crate::base::diagnostics::wording::phrases;

phrases! {
    /// The text of `--help`.
    pub enum Help {
        About =>
            "Executa e verifica programas nas linguagens em que se aprende a programar em português",
            "Runs and checks programs in the languages in which Portuguese speakers learn to program";
        Details =>
            "Para ver as opções de um comando: lousa ajuda COMANDO\nFor help in English: lousa --lang en --help",
            "To see a command's options: lousa help COMMAND";
        Convert => "Converte um programa para outro dialeto", "Converts a program to another dialect";
        ConvertUsage => "lousa convert ARQUIVO --to DIALETO [OPÇÕES]", "lousa convert FILE --to DIALECT [OPTIONS]";
        ConvertPath => "O programa a converter, ou `-` para a entrada padrão", "The program to convert, or `-` for standard input";
        ConvertOutput => "Grava o resultado neste arquivo, na codificação que o editor do dialeto espera", "Saves the result in this file, in the encoding that the dialect's editor expects";
        Disassemble => "Em vez de executar, mostra as instruções em que o programa foi compilado", "Instead of running it, shows the instructions that the program was compiled to";
        Target => "O dialeto do resultado", "The dialect of the result";
        UsageHeading => "Uso", "Usage";
        CommandsHeading => "Comandos", "Commands";
        ArgumentsHeading => "Argumentos", "Arguments";
        OptionsHeading => "Opções", "Options";
        GeneralHeading => "Opções gerais", "General options";
        Usage =>
            "lousa ARQUIVO [OPÇÕES]\n     lousa COMANDO ...",
            "lousa FILE [OPTIONS]\n       lousa COMMAND ...";
        WithAlias { about: String, alias: &'static str } =>
            "{about} (também: {alias})", "{about} (also: {alias})";
        CommandPage => "Mostra a ajuda de um comando", "Shows the help of a command";
        ThisPage => "Mostra esta ajuda", "Shows this help";
        Version => "Mostra a versão", "Shows the version";
        Language { names: OneOf<&'static str> } =>
            "Idioma das mensagens: {names} (ou a variável LOUSA_LANG)",
            "Language of the messages: {names} (or the variable LOUSA_LANG)";
        Dialect { names: OneOf<&'static str> } =>
            "Lê o programa neste dialeto, sem tentar reconhecê-lo: {names}",
            "Reads the program in this dialect instead of detecting it: {names}";

        Run => "Executa um programa", "Runs a program";
        RunUsage => "lousa run ARQUIVO [OPÇÕES]", "lousa run FILE [OPTIONS]";
        RunFile => "O arquivo do programa", "The program's file";
        Seed =>
            "Repete os mesmos números aleatórios a cada execução",
            "Gives the same random numbers on every run";
        Timeout => "Interrompe o programa depois deste tempo", "Stops the program after this time";
        MaxSteps =>
            "Interrompe o programa depois de N passos (desvios e chamadas)",
            "Stops the program after N steps (jumps and calls)";
        MaxMemory { default: u64 } =>
            "Limita a memória do programa (padrão: {default} MiB)",
            "Limits the program's memory (default: {default} MiB)";
        Echo =>
            "Mostra na saída os valores lidos, como se fossem digitados",
            "Shows the values read in the output, as if they were typed";
        KeepGoing =>
            "Executa mesmo com comandos errados, até chegar a um deles",
            "Runs despite wrong statements, until one of them is reached";
        CaseSensitive =>
            "Distingue maiúsculas de minúsculas ao comparar textos",
            "Tells upper from lower case when comparing texts";
        AllowFiles =>
            "Permite usar arquivos fora da pasta do programa",
            "Allows files outside the program's folder";

        Debug => "Executa um programa passo a passo", "Runs a program step by step";
        DebugUsage => "lousa debug ARQUIVO [OPÇÕES]", "lousa debug FILE [OPTIONS]";
        Trace => "Faz o teste de mesa de um programa", "Gives the desk check of a program";
        TraceUsage => "lousa trace ARQUIVO [OPÇÕES]", "lousa trace FILE [OPTIONS]";

        Lsp => "Atende a um editor de texto, pelo protocolo LSP", "Serves a text editor, by the Language Server Protocol";
        LspUsage => "lousa lsp [OPÇÕES]", "lousa lsp [OPTIONS]";
        LspStdio => "Usa a entrada e a saída padrão, como já faz sem esta opção", "Uses standard input and output, as it does without this option";
        Explain => "Explica um código de erro ou de aviso", "Explains the code of an error or a warning";
        ExplainUsage => "lousa explain [CÓDIGO] [OPÇÕES]", "lousa explain [CODE] [OPTIONS]";
        ExplainDialect { names: OneOf<&'static str> } => "O dialeto do exemplo: {names}", "The dialect of the example: {names}";
        ExplainCode =>
            "O código, como E201; sem ele, mostra a lista de todos",
            "The code, such as E201; without it, all of them are listed";

        New => "Cria um arquivo com um programa para começar", "Creates a file with a program to start from";
        NewUsage => "lousa new ARQUIVO [OPÇÕES]", "lousa new FILE [OPTIONS]";

        Completions => "Gera o script que completa os comandos com a tecla Tab", "Writes the script that completes commands on the Tab key";
        CompletionsUsage => "lousa completions SHELL", "lousa completions SHELL";
        Shell { names: OneOf<&'static str> } => "O shell que vai usar o script: {names}", "The shell that will use the script: {names}";

        Manpage => "Gera a página de manual, no formato que o `man` lê", "Writes the manual page, in the format that `man` reads";
        ManpageUsage => "lousa manpage > lousa.1", "lousa manpage > lousa.1";

        Check => "Procura erros e avisos, sem executar", "Looks for errors and warnings without running";
        CheckUsage => "lousa check CAMINHO... [OPÇÕES]", "lousa check PATH... [OPTIONS]";
        CheckPaths =>
            "Arquivos, pastas, ou - para a entrada padrão",
            "Files, folders, or - for standard input";
        Format { names: OneOf<&'static str> } => "Formato do resultado: {names}", "Format of the result: {names}";
        Strict =>
            "Trata como erro o que a implementação original não aceitaria",
            "Makes an error of what the original implementation would not accept";

        Grade => "Corrige os programas de uma turma com casos de teste", "Marks a class's programs against test cases";
        GradeUsage => "lousa grade --cases PASTA CAMINHO... [OPÇÕES]", "lousa grade --cases FOLDER PATH... [OPTIONS]";

        Fmt => "Arruma a indentação e os espaços de programas", "Tidies the indentation and spacing of programs";
        FmtUsage => "lousa fmt CAMINHO... [OPÇÕES]", "lousa fmt PATH... [OPTIONS]";
        FmtCheck =>
            "Só mostra o que mudaria, sem alterar os arquivos",
            "Only shows what would change, and alters no file";
        Indent =>
            "Espaços em cada nível de indentação (padrão: o costume do dialeto)",
            "Spaces in each level of indentation (default: the dialect's custom)";
        KeywordCase { names: OneOf<&'static str> } =>
            "Palavras-chave em minúsculas, em maiúsculas ou como estão: {names}",
            "Keywords in lower case, in upper case or as they are: {names}";
    }
}

phrases! {
    /// The placeholders for values in the help, such as `FILE`.
    pub enum Placeholder {
        Code => "CÓDIGO", "CODE";
        Case => "CAIXA", "CASE";
        Command => "COMANDO", "COMMAND";
        Dialect => "DIALETO", "DIALECT";
        File => "ARQUIVO", "FILE";
        Folder => "PASTA", "FOLDER";
        Format => "FORMATO", "FORMAT";
        Language => "IDIOMA", "LANGUAGE";
        Mebibytes => "MIB", "MIB";
        Mode => "MODO", "MODE";
        Names => "NOMES", "NAMES";
        Number => "N", "N";
        Path => "CAMINHO", "PATH";
        Seconds => "SEGUNDOS", "SECONDS";
        Shell => "SHELL", "SHELL";
    }
}

phrases! {
    /// Errors in the command line, and hints about them.
    pub enum UsageError {
        UnknownCommand { name: String } =>
            "`{name}` não é um comando nem um arquivo", "`{name}` is neither a command nor a file";
        UnknownOption { name: String } =>
            "este comando não tem a opção `{name}`", "this command has no option `{name}`";
        ExtraArgument { text: String } => "sobrou o argumento `{text}`", "the argument `{text}` is one too many";
        MissingArgument { name: String } => "falta informar {name}", "{name} is missing";
        MissingValue { option: String } => "falta o valor de `{option}`", "`{option}` needs a value";
        NeedlessValue { option: String } => "`{option}` não leva valor", "`{option}` takes no value";
        BadValue { option: String, value: String, wanted: String } =>
            "`{value}` não serve para `{option}`: use {wanted}",
            "`{value}` will not do for `{option}`: use {wanted}";
        Malformed => "não foi possível entender a linha de comando", "the command line could not be understood";
        Similar { name: String } => "você quis dizer `{name}`?", "did you mean `{name}`?";
        QuoteSpaces =>
            "se o nome do arquivo tem espaços, escreva-o entre aspas",
            "if the file's name has spaces, put it in quotes";
        SeeHelp { command: String } => "`{command} --help` mostra como usar", "`{command} --help` shows the usage";
    }
}

phrases! {
    /// Descriptions of the values that an option accepts.
    pub enum OptionValue {
        Integer { least: u64 } => "um número inteiro a partir de {least}", "a whole number from {least} up";
        Between { least: usize, most: usize } =>
            "um número inteiro de {least} a {most}", "a whole number from {least} to {most}";
        Tolerance => "um número a partir de zero, como 0,01", "a number from zero up, such as 0.01";
        Seconds => "um número de segundos maior que zero", "a number of seconds above zero";
    }
}

phrases! {
    /// Status messages of the commands, other than diagnostics.
    pub enum Notice {
        KeepGoing =>
            "com `--keep-going`, o programa é executado assim mesmo, até chegar a um comando errado",
            "with `--keep-going` the program runs anyway, and stops only if it reaches a wrong statement";
        TypeAgain { reason: String } => "{reason}. Digite de novo:", "{reason}. Type it again:";
        Breakpoint { line: usize } =>
            "Pausa na linha {line}. Tecle Enter para continuar.", "Paused on line {line}. Press Enter to go on.";
        Omitted { count: usize, file: String } =>
            "mensagens de {file} que não foram mostradas: {count}", "messages about {file} that were not shown: {count}";
        Summary { files: usize, errors: usize, warnings: usize } =>
            "arquivos verificados: {files}; erros: {errors}; avisos: {warnings}",
            "files checked: {files}; errors: {errors}; warnings: {warnings}";
        Formatted { changed: usize, unchanged: usize, failed: usize } =>
            "arquivos formatados: {changed}; já estavam formatados: {unchanged}; com erro: {failed}",
            "files formatted: {changed}; already formatted: {unchanged}; with errors: {failed}";
        FormatChecked { changed: usize, unchanged: usize, failed: usize } =>
            "arquivos por formatar: {changed}; já formatados: {unchanged}; com erro: {failed}",
            "files to format: {changed}; already formatted: {unchanged}; with errors: {failed}";
        OutputFailed { reason: super::SystemReason } =>
            "não foi possível escrever o resultado: {reason}", "the result could not be written: {reason}";
    }
}
