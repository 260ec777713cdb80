//! Escapes text for HTML or XML.

use std::fmt::{self, Display, Formatter, Write};

use crate::base::source::visible;

/// Displays a text escaped for use between tags or in a quoted attribute.
///
/// Control characters, which XML forbids even as references, become Unicode pictures such as `␛`.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '"' => out.write_str("&quot;"),
            '\'' => out.write_str("&#39;"),
            '\n' => out.write_char('\n'),
            '\u{fffe}' | '\u{ffff}' => out.write_char(char::REPLACEMENT_CHARACTER),
            _ => out.write_char(visible(character)),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_stays_text() {
        let escaped = Escaped("<a b=\"c\" d='é'>&amp;]]>").to_string();
        assert_eq!(escaped, "&lt;a b=&quot;c&quot; d=&#39;é&#39;&gt;&amp;amp;]]&gt;");
    }

    #[test]
    fn only_characters_that_xml_allows_are_left() {
        assert_eq!(Escaped("\0\x1b\r\n\t\u{85}\u{ffff}\u{202e}").to_string(), "␀␛␍\n\t���");
    }
}
