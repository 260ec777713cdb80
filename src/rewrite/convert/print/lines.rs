//! The lines of a printed program, with each comment kept apart from the code beside it.

#[derive(Default)]
pub struct PrintedLines(Vec<PrintedLine>);

#[derive(Default)]
struct PrintedLine {
    code: String,
    comment: Option<String>,
}

impl PrintedLines {
    pub fn code(&mut self, code: impl Into<String>) {
        self.0.push(PrintedLine { code: code.into(), comment: None });
    }

    /// Appends `suffix` to the last line that has code, before that line's comment.
    pub fn append(&mut self, suffix: &str) {
        if let Some(line) = self.0.iter_mut().rfind(|line| !line.code.is_empty()) {
            line.code.push_str(suffix);
        }
    }

    /// Appends `suffix` to the last line that has code, unless the code already ends with it.
    pub fn end_with(&mut self, suffix: &str) {
        let last = self.0.iter().rfind(|line| !line.code.is_empty());
        if last.is_some_and(|line| !line.code.ends_with(suffix)) {
            self.append(suffix);
        }
    }

    /// Adds a comment, given with its delimiters. A trailing comment joins the last line if that
    /// line has code and no comment yet.
    pub fn comment(&mut self, comment: String, is_trailing: bool) {
        match self
            .0
            .last_mut()
            .filter(|line| is_trailing && !line.code.is_empty() && line.comment.is_none())
        {
            Some(line) => line.comment = Some(comment),
            None => self.0.push(PrintedLine { code: String::new(), comment: Some(comment) }),
        }
    }

    pub fn blank(&mut self) {
        self.0.push(PrintedLine::default());
    }

    pub fn extend(&mut self, other: PrintedLines) {
        self.0.extend(other.0);
    }

    pub fn finish(self) -> String {
        let line = |PrintedLine { code, comment }| match comment {
            Some(comment) if code.is_empty() => comment + "\n",
            Some(comment) => format!("{code} {comment}\n"),
            None => code + "\n",
        };
        self.0.into_iter().map(line).collect()
    }
}
