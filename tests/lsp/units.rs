//! A Pascal program whose units are files in its folder.

use std::fs;

use serde_json::{Value, json};

use super::client::{Client, each};

const UNIT: &str = "unit contas;\ninterface\nfunction dobro(n: integer): integer;\nimplementation\n\
    var oculta: integer;\nfunction dobro(n: integer): integer;\nbegin dobro := 2 * n end;\nend.\n";

const PROGRAM: &str =
    "program p;\nuses contas;\nbegin\n  writeln(dobro(1), contas.dobro(2))\nend.\n";

#[cfg(unix)]
#[test]
fn the_units_of_a_document_come_from_its_folder() {
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("aula 1");
    fs::create_dir(&folder).unwrap();
    fs::write(folder.join("Contas.pas"), UNIT.replace("2 * n", "2 * m")).unwrap();
    let uri = |name: &str| format!("file://{}/aula%201/{name}", root.path().display());
    let mut client = Client::initialized(json!({ "capabilities": {} }));
    let document =
        json!({ "uri": uri("p.pas"), "languageId": "pascal", "version": 1, "text": PROGRAM });
    client.notify("textDocument/didOpen", json!({ "textDocument": document }));

    let published = |client: &mut Client| client.notification("textDocument/publishDiagnostics");
    let error = &published(&mut client)["diagnostics"][0];
    assert_eq!(error["range"]["start"], json!({ "line": 1, "character": 5 }));
    assert!(error["message"].as_str().unwrap().contains("linha 7 de `Contas.pas`"), "{error}");

    fs::write(folder.join("Contas.pas"), UNIT).unwrap();
    client.notify("textDocument/didSave", json!({ "textDocument": { "uri": uri("Contas.pas") } }));
    assert_eq!(published(&mut client)["diagnostics"], json!([]));

    let mut ask = |method: &str, character: u32| -> Value {
        let position = json!({ "line": 3, "character": character });
        let params = json!({ "textDocument": { "uri": uri("p.pas") }, "position": position });
        client.request(&format!("textDocument/{method}"), params).unwrap()
    };
    assert!(ask("hover", 11).to_string().contains("function dobro(n: integer): integer"));
    let declaration = &ask("definition", 28)[0];
    assert_eq!(declaration["uri"], uri("Contas.pas"));
    assert_eq!(declaration["range"]["start"], json!({ "line": 2, "character": 9 }));
    assert_eq!(each(&ask("completion", 27), "label"), ["dobro"]);
}

#[test]
fn only_the_private_names_of_a_unit_are_renamed() {
    let mut client = Client::editing("pascal", UNIT);
    let mut rename = |name: &str| {
        let position = client.position(client.find(name));
        client.ask("rename", json!({ "position": position, "newName": "outro" }))
    };
    assert!(rename("oculta").is_ok());
    assert!(rename("dobro").unwrap_err().to_string().contains("outros arquivos"));
}
