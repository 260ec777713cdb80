use crate::base::diagnostics::wording::problems;

problems! {
    /// A program used a file in a way that the file's state does not allow.
    pub enum FileFault {
        E460 NotOpen =>
            "este arquivo não está aberto",
            "this file is not open",
            help "abra o arquivo antes de usá-lo, e não o use depois de fechá-lo",
            "open the file before using it, and do not use it after closing it";
        E461 NotForReading =>
            "o programa tentou ler um arquivo que está aberto para escrita",
            "the program tried to read a file that is open for writing",
            help "abra o arquivo de novo, agora para leitura",
            "open the file again, this time for reading";
        E462 NotForWriting =>
            "o programa tentou escrever em um arquivo que está aberto para leitura",
            "the program tried to write to a file that is open for reading",
            help "abra o arquivo de novo, agora para escrita",
            "open the file again, this time for writing";
        E463 PastTheEnd =>
            "o arquivo acabou, mas o programa tentou continuar a leitura",
            "the file ran out, but the program tried to go on reading",
            help "antes de cada leitura, teste se o arquivo chegou ao fim",
            "before each read, test whether the file has reached its end";
        E464 NeverWritten =>
            "não há o que ler: este arquivo não tem nome, e nada foi escrito nele",
            "there is nothing to read: this file has no name, and nothing was written to it",
            help "para ler um arquivo do disco, dê o nome dele à variável com `assign` antes de abri-lo",
            "to read a file on disk, give its name to the variable with `assign` before opening it";
        E465 Unnamed =>
            "este arquivo não está no disco, porque não tem nome",
            "this file is not on disk, because it has no name",
            help "antes, dê um nome ao arquivo com `assign`",
            "first give the file a name with `assign`";
        E466 WrongContents { name: String } =>
            "o conteúdo do arquivo \"{name}\" não é do tipo que o programa declarou",
            "the contents of the file \"{name}\" are not of the type that the program declared",
            help "um arquivo que não é de texto só pode ser lido se o Lousa o gravou com o mesmo tipo",
            "a file that is not text can only be read if Lousa wrote it with the same type";
        E467 NoSuchElement { index: i64, count: i64 } =>
            "a posição {index} não existe neste arquivo: as posições vão de 0 a {count}, que é o fim",
            "there is no position {index} in this file: positions go from 0 to {count}, which is the end";
        E468 NoPositions =>
            "um arquivo de texto não tem posições numeradas",
            "a text file has no numbered positions",
            help "leia-o em ordem, ou use um arquivo de registros",
            "read it in order, or use a file of records";
    }
}
