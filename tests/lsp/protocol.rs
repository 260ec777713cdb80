//! The lifecycle of a session, and malformed messages from the client.

use serde_json::{Value, json};

use super::client::{Client, URI};
use super::samples::VISUALG;

const PARSE_ERROR: i32 = -32700;
const INVALID_REQUEST: i32 = -32600;
const METHOD_NOT_FOUND: i32 = -32601;
const INVALID_PARAMS: i32 = -32602;
const NOT_INITIALIZED: i32 = -32002;

fn still_answers(client: &mut Client) {
    let hover = client.ask_at("hover", "(to‸tal)", json!({})).unwrap();
    assert_eq!(client.slice(&hover["range"]), "total");
}

#[test]
fn a_session_goes_from_initialize_to_exit() {
    let mut client = Client::spawn(&["servidor"]);
    assert_eq!(client.request("shutdown", Value::Null).unwrap_err()["code"], NOT_INITIALIZED);
    let introduction = client.request("initialize", json!({ "capabilities": {} })).unwrap();
    assert_eq!(introduction["capabilities"]["positionEncoding"], "utf-16");
    assert_eq!(client.request("initialize", json!({})).unwrap_err()["code"], INVALID_REQUEST);
    assert_eq!(client.request("shutdown", Value::Null), Ok(Value::Null));
    assert_eq!(client.ask("hover", json!({})).unwrap_err()["code"], INVALID_REQUEST);
    client.notify("exit", Value::Null);
    assert_eq!(client.exit_status(), Some(0));
}

#[test]
fn the_server_exits_when_its_input_closes() {
    assert_eq!(VISUALG.open().exit_status(), Some(1));
}

#[test]
fn a_malformed_message_is_answered_and_the_next_is_served() {
    let mut client = VISUALG.open();
    let deep = "[".repeat(100_000);
    for (body, code) in [
        ("{", PARSE_ERROR),
        ("", PARSE_ERROR),
        (&deep, PARSE_ERROR),
        ("[1, 2]", INVALID_REQUEST),
        (r#"{"id": 1.5, "method": "shutdown"}"#, INVALID_REQUEST),
        (r#"{"id": 1, "method": 7}"#, INVALID_REQUEST),
    ] {
        client.send(body);
        assert_eq!(client.response()["error"]["code"], code, "{body:.40}");
        still_answers(&mut client);
    }
    for bytes in [
        &b"Content-Length: many\r\n\r\n{}"[..],
        b"\xff\xfe\r\n\r\n",
        b"Content-Length: 99999999999\r\n\r\n",
    ] {
        client.write(bytes);
        assert_eq!(client.response()["error"]["code"], PARSE_ERROR);
        still_answers(&mut client);
    }
}

#[test]
fn an_unknown_method_or_wrong_parameters_do_not_stop_the_server() {
    let mut client = VISUALG.open();
    client.notify("lousa/apagar", json!([]));
    client.notify("$/cancelRequest", json!({ "id": "none" }));
    assert_eq!(client.request("lousa/apagar", json!({})).unwrap_err()["code"], METHOD_NOT_FOUND);
    assert_eq!(client.ask("hover", json!({ "position": -1 })).unwrap_err()["code"], INVALID_PARAMS);
    let position = json!({ "line": u32::MAX, "character": u32::MAX });
    assert_eq!(client.ask("hover", json!({ "position": position })), Ok(Value::Null));
    let elsewhere = json!({ "textDocument": { "uri": "file:///outro" }, "position": position });
    assert!(
        client
            .request("textDocument/hover", elsewhere)
            .unwrap_err()
            .to_string()
            .contains("não está aberto")
    );
    still_answers(&mut client);
}

#[test]
fn a_change_with_a_malformed_range_is_not_taken_for_the_whole_text() {
    let mut client = VISUALG.open();
    client.notify(
        "textDocument/didChange",
        json!({
            "textDocument": { "uri": URI, "version": 9 },
            "contentChanges": [{ "range": { "start": 3 }, "text": "x" }],
        }),
    );
    assert!(client.notification("window/logMessage").to_string().contains("malformada"));
    still_answers(&mut client);
}

#[test]
fn a_wrong_option_is_pointed_out() {
    let mut client = Client::spawn(&["lsp"]);
    client
        .request("initialize", json!({ "initializationOptions": { "dialect": "cobol" } }))
        .unwrap();
    assert!(client.notification("window/showMessage").to_string().contains("cobol"));
}
