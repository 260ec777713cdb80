use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Errors in putting a program together from several files.
    pub enum Linking {
        E280 Missing { unit: String, file: String } =>
            "a unidade `{unit}` não foi encontrada",
            "the unit `{unit}` was not found",
            help "confira o nome, e ponha o arquivo `{file}` junto do programa",
            "check the name, and put the file `{file}` beside the program";
        E281 Cycle { units: String } =>
            "as unidades dependem umas das outras em círculo: {units}",
            "the units depend on each other in a circle: {units}",
            help "passe um desses `uses` para depois de `implementation`",
            "move one of these `uses` to after `implementation`";
        E282 NotAProgram { unit: String } =>
            "`{unit}` é uma unidade, e só um programa pode ser executado",
            "`{unit}` is a unit, and only a program can be run",
            help "execute o programa que tem `uses {unit};`",
            "run the program that has `uses {unit};`";
        E283 NotThatUnit { file: String, unit: String } =>
            "o arquivo `{file}` não contém a unidade `{unit}`",
            "the file `{file}` does not hold the unit `{unit}`",
            help "ele deve começar com `unit {unit};`",
            "it must start with `unit {unit};`";
        E284 Private { name: String, unit: String } =>
            "`{name}` só existe dentro da unidade `{unit}`",
            "`{name}` exists only inside the unit `{unit}`",
            help "para usar esse nome aqui, declare-o na `interface` da unidade",
            "to use this name here, declare it in the unit's `interface`";
        E285 Unreadable { file: String, unit: String } =>
            "não foi possível ler o arquivo `{file}`, da unidade `{unit}`",
            "the file `{file}`, of the unit `{unit}`, could not be read",
            help "ele deve ser um arquivo de texto, na própria pasta do programa",
            "it must be a text file, in the program's own folder";
        E286 TooMany { limit: usize } =>
            "o programa usa mais de {limit} unidades",
            "the program uses more than {limit} units";
        E287 Unconvertible { unit: String } =>
            "a unidade `{unit}` não pode ser convertida",
            "the unit `{unit}` cannot be converted",
            help "só um programa de um único arquivo é convertido: copie para ele as declarações da unidade",
            "only a program in a single file is converted: copy the unit's declarations into it";
    }
}

phrases! {
    pub enum LinkingNote {
        InFile { file: String, line: usize } =>
            "isto está na linha {line} de `{file}`",
            "this is on line {line} of `{file}`";
    }
}
