//! Hover, completion, signature help, semantic tokens and formatting.

use serde_json::{Value, json};

use super::client::{Client, each, list};
use super::samples::{PASCAL, SAMPLES, STUDIO, Sample, VISUALG};

fn hover(client: &mut Client, passage: &str) -> String {
    let hover = client.ask_at("hover", passage, json!({})).unwrap();
    hover["contents"]["value"].as_str().unwrap_or_default().to_owned()
}

fn completions(client: &mut Client, passage: &str) -> Value {
    client.ask_at("completion", passage, json!({})).unwrap()
}

/// The text and the type of each semantic token in the open file.
pub fn semantic_tokens(client: &mut Client) -> Vec<(String, String)> {
    let introduction = Client::spawn(&["lsp"]).request("initialize", json!({})).unwrap();
    let types = &introduction["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"];
    let tokens = client.ask("semanticTokens/full", json!({})).unwrap();
    let numbers: Vec<_> = list(&tokens["data"]).iter().map(|it| it.as_u64().unwrap()).collect();
    let (mut line, mut column) = (0, 0);
    let decoded = numbers.chunks(5).map(|token| {
        (line, column) = (line + token[0], token[1] + if token[0] == 0 { column } else { 0 });
        let [start, end] =
            [column, column + token[2]].map(|it| json!({ "line": line, "character": it }));
        let text = client.slice(&json!({ "start": start, "end": end }));
        (text.to_owned(), types[token[3] as usize].as_str().unwrap().to_owned())
    });
    decoded.collect()
}

/// Opens `sample`, and edits it to leave a call unfinished: `somar(1, to`.
fn broken(sample: &Sample) -> Client {
    let mut client = sample.open();
    client.replace("somar(1, 2)", "somar(1, to");
    assert_ne!(client.diagnostics().len(), 0);
    client
}

#[test]
fn hover_tells_types_and_describes_what_is_built_in() {
    let mut seen = String::new();
    for sample in &SAMPLES {
        let mut client = sample.open();
        assert!(hover(&mut client, "(to‸tal)").contains(&format!("total: {}", sample.number)));
        for passage in ["so‸mar(1", "+ ‸outra", &format!("‸{}(", sample.builtin)] {
            seen +=
                &format!("# {}: {passage}\n{}\n\n", sample.dialect, hover(&mut client, passage));
        }
        assert_eq!(hover(&mut client, "a‸ção"), "");
    }
    insta::with_settings!(
        { snapshot_path => "../../snapshots/lsp", prepend_module_to_snapshot => false, omit_expression => true },
        { insta::assert_snapshot!("hover", seen) }
    );
}

#[test]
fn completion_offers_names_keywords_and_blocks_while_the_file_is_broken() {
    for sample in &SAMPLES {
        let mut client = broken(sample);
        let items = completions(&mut client, "(1, to‸");
        let labels = each(&items, "label");
        for wanted in ["total", "somar", sample.keyword] {
            assert!(labels.contains(&wanted), "{}: no {wanted} in {labels:?}", sample.dialect);
        }
        assert!(!labels.contains(&"outra"), "{}: a parameter is out of reach", sample.dialect);
        assert_eq!(client.slice(&items[0]["textEdit"]["range"]), "to");

        let is_block = |it: &&Value| it["label"] == sample.keyword && it["insertTextFormat"] == 2;
        let block = list(&items).iter().find(is_block).expect(sample.dialect);
        assert!(block["textEdit"]["newText"].as_str().unwrap().contains("${1:"));
    }
}

#[test]
fn completion_after_a_dot_offers_fields_or_library_functions() {
    let text = "type no = record valor: real; prox: ^no end;\nvar v: array[1..2] of no;\nbegin\n  v[1].prox^.\nend.";
    let mut client = Client::editing("pascal", text);
    assert_eq!(each(&completions(&mut client, "^.‸"), "label"), ["valor", "prox"]);

    let mut client = STUDIO.open();
    client.replace("somar(1, 2)", "mat.");
    let items = completions(&mut client, "= mat.‸");
    assert!(each(&items, "label").contains(&"raiz") && !each(&items, "label").contains(&"total"));
}

#[test]
fn completion_offers_nothing_in_a_string_and_a_skeleton_in_an_empty_file() {
    assert_eq!(completions(&mut VISUALG.open(), "a‸ção"), json!([]));
    let items = completions(&mut Client::editing("visualg", "alg"), "alg‸");
    let texts = list(&items).iter().map(|it| it["textEdit"]["newText"].as_str().unwrap());
    assert_eq!(
        texts.filter(|it| it.starts_with("algoritmo") && it.contains("fimalgoritmo")).count(),
        1
    );
}

#[test]
fn a_client_with_no_capabilities_gets_plain_text() {
    let mut client = Client::initialized(json!({ "capabilities": {} }));
    client.open("visualg", VISUALG.text);
    assert_eq!(hover(&mut client, "(to‸tal)"), "total: inteiro\n\nVariável.");
    assert!(!completions(&mut client, "‸total <-").to_string().contains("${"));
}

#[test]
fn signature_help_points_at_the_parameter_of_an_unfinished_call() {
    for sample in &SAMPLES {
        let help = broken(sample).ask_at("signatureHelp", "(1, to‸", json!({})).unwrap();
        assert_eq!(help["activeParameter"], 1, "{}", sample.dialect);
        let signature = &help["signatures"][0];
        let [from, to] =
            [0, 1].map(|it| signature["parameters"][1]["label"][it].as_u64().unwrap() as usize);
        assert_eq!(&signature["label"].as_str().unwrap()[from..to], "outra");

        let call = format!("{}(‸", sample.builtin);
        let help = sample.open().ask_at("signatureHelp", &call, json!({})).unwrap();
        assert!(each(&help["signatures"], "label")[0].contains(sample.builtin));
    }
}

#[test]
fn semantic_tokens_work_with_or_without_syntax_errors() {
    for sample in &SAMPLES {
        for mut client in [sample.open(), broken(sample)] {
            let all = semantic_tokens(&mut client);
            let types_of = |part: &str| {
                let tokens = all.iter().filter(|(text, _)| text.contains(part));
                Vec::from_iter(tokens.map(|(_, kind)| kind.as_str()))
            };
            assert_eq!(all[0].1, "keyword");
            assert_eq!(types_of("total"), ["variable"; 4], "{}", sample.dialect);
            assert_eq!(types_of("ação 😀"), ["string"]);
            assert_eq!(types_of("somar")[0], "function");
            assert_eq!(types_of("outra").last(), Some(&"parameter"));
        }
    }
}

#[test]
fn a_comment_of_several_lines_is_coloured_line_by_line() {
    let mut client = Client::editing("pascal", &format!("{{ é\r\n😀 }}\r\n{}", PASCAL.text));
    let expected = ["{ é", "😀 }"].map(|text| (text.to_owned(), "comment".to_owned()));
    assert_eq!(semantic_tokens(&mut client)[..2], expected);
}

#[test]
fn formatting_gives_the_layout_of_fmt_and_leaves_a_broken_file_alone() {
    let options = json!({ "options": { "tabSize": 8, "insertSpaces": false } });
    for sample in &SAMPLES {
        for line_end in ["\n", "\r\n"] {
            let tidy = sample.text.replace('\n', line_end);
            let mut client =
                Client::editing(sample.dialect, &tidy.replace("  ", " ").replace(", ", ","));
            let edits = client.ask("formatting", options.clone()).unwrap();
            client.apply(&edits);
            assert_eq!(client.text, tidy);
            assert_eq!(client.ask("formatting", options.clone()), Ok(json!([])));
        }
        assert_eq!(broken(sample).ask("formatting", options.clone()), Ok(Value::Null));
    }
}

#[test]
fn hover_explains_an_error_with_an_example_in_the_files_dialect() {
    let mut client = Client::editing("pascal", "program p;\nbegin\n  soma := 1\nend.\n");
    let text = hover(&mut client, "so‸ma");
    assert!(
        text.contains("E201: ") && text.contains("em Pascal:") && text.contains("writeln"),
        "{text}"
    );
}
