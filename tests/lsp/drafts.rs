//! Files in the middle of an edit, which usually have syntax errors.

use std::fs;

use serde_json::json;

use super::client::Client;
use super::samples::SAMPLES;

const EDITS: usize = 3;

/// Sends six kinds of request at `offset`. A bug in the server would show as an error response.
fn ask_everything_at(client: &mut Client, offset: usize) {
    let params = json!({ "position": client.position(offset) });
    for method in [
        "completion",
        "hover",
        "signatureHelp",
        "definition",
        "documentSymbol",
        "semanticTokens/full",
    ] {
        if let Err(error) = client.ask(method, params.clone()) {
            panic!("{method} at {offset}: {error}\n{}", client.text);
        }
    }
}

#[test]
fn a_program_can_be_typed_from_its_first_word_to_its_last() {
    for sample in &SAMPLES {
        let mut client = Client::editing(sample.dialect, "");
        for piece in sample.text.split_inclusive([' ', '(', '\n', '"', '\'', '.']) {
            let end = client.text.len();
            client.edit(end..end, piece);
            ask_everything_at(&mut client, end + piece.len());
            let colours = client.ask("semanticTokens/full", json!({})).unwrap();
            assert_ne!(colours["data"], json!([]), "{}", client.text);
        }
    }
}

/// The server parses incrementally, and must agree with `check`, which parses from scratch.
#[test]
fn after_any_edits_the_diagnostics_are_those_of_check() {
    let mut random = fastrand::Rng::with_seed(1);
    for dialect in lousa::Dialect::all() {
        let folder = format!("{}/dialects/{}/examples", env!("CARGO_MANIFEST_DIR"), dialect.name());
        let mut paths: Vec<_> =
            fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
        paths.sort();
        let mut client =
            Client::initialized(json!({ "initializationOptions": { "dialect": dialect.name() } }));
        for path in paths {
            client.open("", &fs::read_to_string(path).unwrap());
            for _ in 0..EDITS {
                let mut passage = |text: &str| {
                    let start = text.floor_char_boundary(random.usize(..text.len()));
                    start..text.floor_char_boundary(start + random.usize(..8))
                };
                let (place, new) =
                    (passage(&client.text), client.text[passage(&client.text)].to_owned());
                let old = client.text[place.clone()].to_owned();
                client.edit(place.clone(), &new);

                let report = lousa::check(&client.text, &lousa::Options::new().dialect(dialect));
                let expected: Vec<_> =
                    report.diagnostics().iter().map(|it| json!(it.code())).collect();
                let given: Vec<_> =
                    client.diagnostics().iter().map(|it| it["code"].clone()).collect();
                assert_eq!(given, expected, "{}", client.text);
                ask_everything_at(&mut client, place.start + new.len());
                if random.u8(..4) > 0 {
                    client.edit(place.start..place.start + new.len(), &old);
                }
            }
        }
    }
}
