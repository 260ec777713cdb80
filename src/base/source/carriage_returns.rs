//! Stray carriage returns, which Portugol Studio's editor leaves in the middle of lines.

use memchr::{memchr, memmem};

use super::END_OF_FILE_MARK;
use super::storage::usual_line_end;

/// `text` with a blank for each carriage return between a `//` and the end of its line; `None` if
/// there is none, or if carriage returns are the text's usual line ends.
///
/// A `//` in quotes also counts. That is harmless where a line end is only white space.
pub fn blank_in_comments(text: &str) -> Option<String> {
    memchr(b'\r', text.as_bytes())?;
    let content = text.trim_end_matches(['\r', '\n', END_OF_FILE_MARK]);
    let mut blanked = None;
    let mut line_end = 0;
    for start in memmem::find_iter(content.as_bytes(), "//") {
        if start < line_end {
            continue;
        }
        let comment = content[start..].lines().next().unwrap_or_default();
        line_end = start + comment.len();
        if comment.contains('\r') {
            let blanked = blanked.get_or_insert_with(|| text.to_owned());
            blanked.replace_range(start..line_end, &comment.replace('\r', " "));
        }
    }
    blanked.filter(|_| usual_line_end(text) != "\r")
}

#[cfg(test)]
mod tests {
    use super::blank_in_comments;

    #[test]
    fn only_a_carriage_return_inside_a_comment_is_blanked() {
        let blanked = blank_in_comments("a\rb // c\rd // e\r\nf\r\n//\rg\r\n\r\n");
        assert_eq!(blanked.unwrap(), "a\rb // c d // e\r\nf\r\n// g\r\n\r\n");
        assert_eq!(blank_in_comments("a // b\r\nc\rd\r\n"), None);
    }

    #[test]
    fn the_usual_line_end_always_ends_a_comment() {
        assert_eq!(blank_in_comments("a // b\rc\rd\r"), None);
        assert_eq!(blank_in_comments("a // b\rc\rd\n"), None);
    }
}
