//! A temporary folder with the files that a reader of the manual has on reaching a code block.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use tempfile::TempDir;
use walkdir::WalkDir;

use super::ROOT;
use super::page::Page;

pub const LOUSA: &str = env!("CARGO_BIN_EXE_lousa");

pub struct Folder(TempDir);

impl Folder {
    /// Creates a folder with the examples, the files that the manual assumes, and the files that
    /// `page` shows before the block at `index`.
    pub fn before(page: &Page, index: usize) -> Self {
        let (folder, root) = (Self(TempDir::new().unwrap()), Path::new(ROOT));
        folder.copy(&root.join("dialects"), "dialects");
        folder.copy(&root.join("tests/manual/files"), "");
        for block in &page.blocks[..index] {
            if let Some(name) = block.setting("file") {
                folder.save(Path::new(name), block.text.as_bytes());
            }
        }
        folder
    }

    fn copy(&self, original: &Path, name: &str) {
        for entry in WalkDir::new(original).into_iter().map(Result::unwrap) {
            let path = entry.path();
            if path.is_file() && path.extension().is_none_or(|extension| extension != "rs") {
                let copy = Path::new(name).join(path.strip_prefix(original).unwrap());
                self.save(&copy, &fs::read(path).unwrap());
            }
        }
    }

    pub fn save(&self, name: &Path, contents: &[u8]) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// Runs a shell command line, with this folder as `HOME`. Returns its status and its merged
    /// standard output and error.
    pub fn run(&self, line: &str, input: &str) -> (Option<i32>, String) {
        self.save(Path::new(".typed"), input.as_bytes());
        let system = env::var_os("PATH").unwrap_or_default();
        let built = Path::new(LOUSA).parent().unwrap().to_owned();
        let path = env::join_paths([built].into_iter().chain(env::split_paths(&system))).unwrap();
        let output = Command::new("sh")
            .args(["-c", &format!("exec <.typed 2>&1\n{line}")])
            .current_dir(self.0.path())
            .env_clear()
            .env("PATH", path)
            .env("HOME", self.0.path())
            .output()
            .unwrap();
        (output.status.code(), String::from_utf8_lossy(&output.stdout).into_owned())
    }
}
