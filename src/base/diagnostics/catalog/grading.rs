use crate::base::diagnostics::OneOf;
use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Errors that prevent grading a class or one of its submissions.
    pub enum GradingProblem {
        E730 NoCases =>
            "não há nenhum caso de teste nesta pasta",
            "there is no test case in this folder",
            help "um caso é um par de arquivos: NOME.in, com a entrada, e NOME.out, com a saída esperada",
            "a case is a pair of files: NAME.in, with the input, and NAME.out, with the expected output";
        E731 NoExpectedOutput { case: String } =>
            "falta a saída esperada do caso `{case}`",
            "the case `{case}` has no expected output",
            help "crie o arquivo {case}.out, ou indique com `--solution` um programa que dê as respostas",
            "create the file {case}.out, or name with `--solution` a program that gives the answers";
        E732 SolutionFails { case: String } =>
            "a solução não chegou ao fim no caso `{case}`, então ninguém foi corrigido",
            "the solution did not reach its end on the case `{case}`, so nobody was marked",
            help "conserte a solução ou a entrada desse caso",
            "mend the solution or that case's input";
        E733 NothingHandedIn =>
            "esta entrega não tem nenhum programa",
            "this submission has no program",
            help "se o programa está em um .zip, em um PDF ou em um documento, extraia-o para a mesma pasta",
            "if the program is in a .zip, a PDF or a document, extract it into the same folder";
        E734 TooSlow { seconds: String } =>
            "o programa passou do limite de {seconds} s de processador",
            "the program went past the limit of {seconds} s of processor time",
            help "procure um laço que não termina; `--timeout` muda o limite",
            "look for a loop that never ends; `--timeout` changes the limit";
        E735 Defect =>
            "o Lousa falhou ao corrigir este programa",
            "Lousa failed while marking this program",
            help "isto é um defeito do Lousa, e não do programa; corrija-o à parte e, se puder, mande-nos o arquivo",
            "this is a defect in Lousa, not in the program; mark it apart and, if you can, send us the file";
        E736 ReportOverInput =>
            "o relatório seria gravado por cima do programa ou do caso que há neste arquivo",
            "the report would be saved over the program or the case in this file",
            help "logo depois de `-o` vem o nome do relatório, como em `-o relatorio.csv`",
            "the report's name comes right after `-o`, as in `-o report.csv`";
    }
}

phrases! {
    /// The help for each argument of `lousa grade`.
    pub enum GradeHelp {
        Paths => "Os programas dos alunos, ou as pastas em que eles estão", "The students' programs, or the folders that hold them";
        Cases =>
            "A pasta dos casos: NOME.in é a entrada, e NOME.out, a saída esperada",
            "The folder of cases: NAME.in is the input, and NAME.out the expected output";
        Solution => "Tira deste programa a saída esperada de cada caso", "Takes each case's expected output from this program";
        Compare =>
            "Como comparar: exact (cada caractere), lines (o padrão: ignora espaços e linhas em branco no fim), values (ignora espaços, maiúsculas e a grafia dos números) ou numbers (só os números)",
            "How to compare: exact (every character), lines (the default: ignores trailing blanks and blank lines), values (ignores spacing, letter case and the spelling of numbers) or numbers (only the numbers)";
        Tolerance =>
            "Aceita números que diferem até este tanto (implica --compare values)",
            "Accepts numbers that differ by up to this much (implies --compare values)";
        IgnorePrompts =>
            "Ignora a pergunta que o programa escreve antes de cada leitura",
            "Ignores the question that the program writes before each read";
        Format { names: OneOf<&'static str> } =>
            "Formato do relatório: {names} (padrão: o da extensão de -o, ou text)",
            "Format of the report: {names} (default: that of the extension of -o, or text)";
        Output => "Grava o relatório neste arquivo", "Saves the report in this file";
        Seed { default: u64 } => "A semente dos números aleatórios (padrão: {default})", "The seed of the random numbers (default: {default})";
        Timeout { default: u64 } =>
            "Tempo de processador para cada caso (padrão: {default} s)",
            "Processor time for each case (default: {default} s)";
        MaxOutput =>
            "Limita a saída de cada caso (padrão: 1 MiB a mais que a esperada)",
            "Limits each case's output (default: 1 MiB more than is expected)";
        Jobs =>
            "Quantos programas executar ao mesmo tempo (padrão: um por núcleo, até somarem 1 GiB de memória)",
            "How many programs to run at once (default: one a core, up to 1 GiB of memory in all)";
    }
}

phrases! {
    /// The warnings and notes of `lousa grade`, outside its report.
    pub enum GradeNotice {
        NeedlessTolerance =>
            "`--tolerance` só vale com `--compare values` ou `--compare numbers`",
            "`--tolerance` only goes with `--compare values` or `--compare numbers`";
        Overruled { case: String } =>
            "no caso `{case}`, a solução escreve algo diferente de {case}.out; vale a solução",
            "on the case `{case}` the solution writes something other than {case}.out; the solution stands";
        WordsIgnored { words: String } =>
            "`--compare numbers` ignora as palavras da saída esperada ({words}), e um programa que as erre passa; para que elas contem, use `--compare values`",
            "`--compare numbers` ignores the words of the expected output ({words}), so a program that gets them wrong passes; to make them count, use `--compare values`";
        Holds { names: String } => "o que foi entregue: {names}", "what was handed in: {names}";
        WasHere { steps: u64 } => "depois de {steps} passos, ele estava aqui", "after {steps} steps it was here";
        NoFiles => "durante a correção, nenhum programa pode usar arquivos", "no program may use files while it is marked";
    }
}

phrases! {
    /// The text of a grading report.
    pub enum GradeReportText {
        Right => "certo", "right";
        WrongOutput => "saída errada", "wrong output";
        Rejected => "rejeitado", "rejected";
        RunTimeError => "erro de execução", "run-time error";
        LimitReached => "limite atingido", "limit reached";

        Title => "Correção da turma", "Marks of the class";
        Student => "Aluno", "Student";
        File => "Arquivo", "File";
        Dialect => "Dialeto", "Dialect";
        Result => "Resultado", "Result";
        Passed => "Acertos", "Passed";
        Cases => "Casos", "Cases";
        Score => "Nota", "Mark";
        FirstFailure => "Primeira falha", "First failure";
        Case { name: String } => "caso {name}", "case {name}";

        Summary { submissions: usize, cases: usize } => "entregas: {submissions}; casos: {cases}", "submissions: {submissions}; cases: {cases}";
        Ignored => "Arquivos ignorados, por não serem programas", "Files ignored, as they are not programs";
        AndMore { count: usize } => "e mais {count}", "and {count} more";
        Differs { line: usize, expected: String, actual: String } =>
            "linha {line} da saída: esperava `{expected}`, veio `{actual}`",
            "line {line} of the output: expected `{expected}`, got `{actual}`";
        Lacks { expected: String } => "faltou `{expected}` no fim da saída", "the output ends before `{expected}`";
        Exceeds { line: usize, actual: String } =>
            "linha {line} da saída: sobrou `{actual}`", "line {line} of the output: `{actual}` is more than was expected";
        AtLine { line: String, message: String } => "linha {line}: {message}", "line {line}: {message}";
        Expected => "esperado", "expected";
        Actual => "obtido", "got";

        Submissions => "entregas", "submissions";
        AllRight => "com tudo certo", "with everything right";
        MeanScore => "nota média", "mean mark";
        HardestCase => "caso com menos acertos", "case passed by fewest";
        Overview => "A turma", "The class";
        OverviewHint => "Clique em uma falha para ver o que aconteceu.", "Click on a failure to see what happened.";
        PassedEachCase => "Acertos em cada caso", "Passes in each case";
        Failures => "As falhas", "The failures";
        Input => "Entrada", "Input";
        NoInput => "(nenhuma)", "(none)";
        OutputSoFar => "Saída até parar", "Output until it stopped";
        Program => "Ver o programa", "See the program";
        BackToClass => "voltar à turma", "back to the class";
        ComparedExactly => "Saídas comparadas caractere por caractere.", "Outputs compared character by character.";
        ComparedByLines => "Saídas comparadas linha por linha, sem os espaços do fim.", "Outputs compared line by line, without trailing blanks.";
        ComparedByValues => "Saídas comparadas pelos valores.", "Outputs compared by their values.";
        ComparedByNumbers => "Saídas comparadas só pelos números.", "Outputs compared by their numbers alone.";
        Tolerance { amount: String } => "Tolerância: {amount}.", "Tolerance: {amount}.";
        PromptsIgnored => "Perguntas ignoradas.", "Prompts ignored.";
        DecimalMark => ",", ".";
    }
}
