use crate::base::diagnostics::wording::phrases;

phrases! {
    /// The headings and hints of `lousa explain`. The explanations are in `explanations/`.
    pub enum ExplainText {
        Offer { code: &'static str } =>
            "para ver uma explicação com exemplo, digite `lousa explicar {code}`",
            "for an explanation with an example, type `lousa explain {code}`";
        OfferInDialect { code: &'static str, dialect: &'static str } =>
            "para ver uma explicação com exemplo, digite `lousa explicar {code} --dialect {dialect}`",
            "for an explanation with an example, type `lousa explain {code} --dialect {dialect}`";
        UnknownCode { code: String } => "não existe o código `{code}`", "there is no code `{code}`";
        SeeList => "`lousa explicar` mostra a lista dos códigos", "`lousa explain` lists the codes";
        Wrong { dialect: &'static str } => "Exemplo do problema, em {dialect}:", "An example of the problem, in {dialect}:";
        Fixed => "Corrigido:", "Mended:";
        Input => "Com a entrada:", "With the input:";
        Options => "Com as opções:", "With the options:";
        File { name: &'static str } => "Com o arquivo {name}:", "With the file {name}:";
        EmptyLine => "(uma linha vazia)", "(an empty line)";
        EmptyFile => "(um arquivo vazio)", "(an empty file)";
    }
}

phrases! {
    /// The title of each group of diagnostic codes with a common prefix, such as `E1`.
    pub enum CodeGroup {
        Syntax => "Erros de escrita (sintaxe)", "Syntax errors";
        Names => "Erros de nomes", "Errors in names";
        Types => "Erros de tipos", "Errors in types";
        RunTime => "Erros durante a execução", "Run-time errors";
        Limits => "Limites e interrupções", "Limits and interruptions";
        Conversion => "O que impede uma conversão", "What stops a conversion";
        Commands => "Problemas nos outros comandos", "Problems in the other commands";
        Converted => "Avisos sobre o resultado de uma conversão", "Warnings about the result of a conversion";
        Lints => "Avisos de prováveis enganos", "Warnings of probable slips";
        Portability => "Avisos do que a ferramenta original recusa", "Warnings of what the original tool refuses";
        Different => "Avisos do que a ferramenta original faz de outro jeito", "Warnings of what the original tool does differently";
    }
}
