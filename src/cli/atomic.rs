//! Writes a file so that, whatever happens, it holds either its old content or its new one.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use tempfile::Builder;

use super::programs::folder_of;
use crate::diagnostics::catalog::SystemReason;

/// Creates or replaces the file at `path`, or the one that a link there leads to. A file that is
/// replaced keeps its permissions, and a read-only one is refused.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), SystemReason> {
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = match fs::metadata(&target) {
        Ok(old) if old.is_dir() => return Err(SystemReason::Folder),
        Ok(old) if !old.is_file() => return Err(SystemReason::SpecialFile),
        Ok(old) if old.permissions().readonly() => return Err(SystemReason::ReadOnly),
        Ok(old) => Some(old),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err((&error).into()),
    };
    replace(&target, old.as_ref(), bytes).map_err(|error| (&error).into())
}

fn replace(target: &Path, old: Option<&Metadata>, bytes: &[u8]) -> io::Result<()> {
    if old.is_some() {
        // Renaming asks only for the folder's permission, and would get past the file's.
        OpenOptions::new().write(true).open(target)?;
    }
    let create = |path: &Path| File::create_new(path);
    let mut draft = Builder::new().prefix(".lousa-").make_in(folder_of(target), create)?;
    if let Some(old) = old {
        keep_owner(draft.as_file(), old);
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file_mut().write_all(bytes)?;
    draft.persist(target)?;
    Ok(())
}

/// As far as the system allows: only an administrator may give a file away.
#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(file, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(file, None, Some(old.gid())));
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &Metadata) {}
