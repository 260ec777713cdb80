//! The template of a self-contained HTML page, which runs no script and makes no request.

use super::markup::Escaped;
use crate::base::diagnostics::Language;

const BASE_STYLE: &str = include_str!("page.css");

/// A whole page. `style` adds to the base style sheet, and `body` is HTML, already escaped.
pub fn page(title: &str, language: Language, style: &str, body: &str) -> String {
    let tag = match language {
        Language::Portuguese => "pt-BR",
        Language::English => "en",
    };
    let title = Escaped(title);
    format!(
        r#"<!DOCTYPE html>
<html lang="{tag}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{BASE_STYLE}{style}</style>
</head>
<body>
<main>
{body}</main>
</body>
</html>
"#
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_title_stays_text() {
        let page = page("</title><script>", Language::Portuguese, "", "<p>olá</p>\n");
        assert!(page.contains("<title>&lt;/title&gt;&lt;script&gt;</title>"));
        assert!(page.contains("<main>\n<p>olá</p>\n</main>"));
    }
}
