//! Removes from a program's output the prompts that it wrote before reading input.

use crate::base::source::fold;

/// The usual first words of a prompt, in lower case and without accents.
const PROMPT_WORDS: [&str; 12] = [
    "digite",
    "informe",
    "insira",
    "entre",
    "escreva",
    "forneca",
    "introduza",
    "qual",
    "quantos",
    "quantas",
    "enter",
    "type",
];

/// `output` without its prompts. `reads` holds the output's length at each read, in order.
pub fn without_prompts(output: &str, reads: &[usize]) -> String {
    let mut kept = String::with_capacity(output.len());
    let mut start = 0;
    for &end in reads {
        kept += before_prompt(&output[start..end]);
        start = end;
    }
    kept + &output[start..]
}

/// Drops the last line of `written` if it is a prompt. A line with no line end always counts as
/// one. A complete line counts only if it looks like a question, since it may be a result:
/// `Dobro: 4`.
fn before_prompt(written: &str) -> &str {
    let text = written.trim_end();
    let start = text.rfind('\n').map_or(0, |end| end + 1);
    let is_open = !written[text.len()..].contains('\n');
    if is_open || is_prompt(&text[start..]) { &written[..start] } else { written }
}

fn is_prompt(line: &str) -> bool {
    let first_word = fold(line.split_whitespace().next().unwrap_or_default());
    line.ends_with([':', '?']) || PROMPT_WORDS.contains(&first_word.as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Removes the prompts from `session`, in which each `|` stands for a read.
    fn answers(session: &str) -> String {
        let reads: Vec<_> =
            session.match_indices('|').zip(0..).map(|((at, _), n)| at - n).collect();
        without_prompts(&session.replace('|', ""), &reads)
    }

    #[test]
    fn prompts_go_whether_or_not_they_end_their_line() {
        assert_eq!(answers("Nota 1 |Nota 2:\n|Forneça a 3ª\n\n||7\n"), "7\n");
    }

    #[test]
    fn a_result_before_a_read_stays() {
        assert_eq!(answers("|Dobro: 4\n|Dobro: 6\nOutro? |Fim:"), "Dobro: 4\nDobro: 6\nFim:");
    }
}
