use super::SystemReason;
use crate::base::diagnostics::wording::problems;

problems! {
    /// Why `lousa fmt` could not format a program that has no syntax error.
    pub enum FormatProblem {
        E593 SelfCheck =>
            "a formatação mudaria mais do que a aparência do programa, então ele ficou como estava",
            "formatting would change more than the program's looks, so it was left as it is",
            help "isto é um defeito do Lousa, e não do programa; se puder, avise-nos e mande o arquivo",
            "this is a defect in Lousa, not in the program; if you can, report it and send the file";
        E594 Encoding =>
            "não dá para salvar o resultado na codificação do arquivo, então ele ficou como estava",
            "the result cannot be saved in the file's encoding, so the file was left as it is",
            help "abra o arquivo em um editor de texto, confira os acentos e salve-o de novo",
            "open the file in a text editor, check its accents and save it again";
        E595 Unwritable { reason: SystemReason } =>
            "não foi possível gravar o arquivo: {reason}",
            "the file could not be written: {reason}";
        E596 TooLarge { mebibytes: usize } =>
            "depois de formatado, o arquivo passaria do limite de {mebibytes} MiB, então ele ficou como estava",
            "once formatted the file would go past the limit of {mebibytes} MiB, so it was left as it is",
            help "um `--indent` menor gasta menos espaço",
            "a smaller `--indent` takes less room";
    }
}
