use crate::base::diagnostics::OneOf;
use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Why `lousa new` created no file.
    pub enum CreationProblem {
        E750 Exists =>
            "já existe um arquivo com esse nome, e ele ficou como estava",
            "a file of that name already exists, and it was left as it is",
            help "escolha outro nome para o programa novo",
            "choose another name for the new program";
        E751 NoDialect { extensions: OneOf<String>, dialects: OneOf<&'static str> } =>
            "o nome do arquivo não diz em que dialeto o programa será escrito",
            "the file's name does not tell which dialect the program will be in",
            help "termine o nome em {extensions}, ou use `--dialect` com {dialects}",
            "end the name in {extensions}, or use `--dialect` with {dialects}";
    }
}

phrases! {
    /// The help and status messages of `lousa new`.
    pub enum NewCommandText {
        File =>
            "O arquivo a criar, ou `-` para a saída padrão",
            "The file to create, or `-` for standard output";
        Dialect { names: OneOf<&'static str> } =>
            "O dialeto, se não for o da extensão do arquivo: {names}",
            "The dialect, if not that of the file's extension: {names}";
        Created { file: String, title: &'static str } =>
            "`{file}` foi criado, em {title}", "`{file}` was created, in {title}";
        Other { title: &'static str, name: &'static str } =>
            "para começar um programa em {title}, que usa a mesma extensão, acrescente `--dialect {name}`",
            "to start a program in {title}, which has the same extension, add `--dialect {name}`";
    }
}
