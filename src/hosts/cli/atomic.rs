//! Writes a file so that, whatever happens, it holds either its old content or its new one.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use tempfile::{Builder, NamedTempFile};

use super::paths;
use super::programs::folder_of;
use crate::base::diagnostics::catalog::SystemReason;

/// Creates or replaces the file at `path`, following a symbolic link. A replaced file keeps its
/// permissions, and a read-only file is an error.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), SystemReason> {
    let path = &paths::ordinary(path)?;
    let (target, found) = match fs::symlink_metadata(path) {
        Ok(link) if link.is_symlink() => {
            (fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()), fs::metadata(path))
        }
        found => (path.to_owned(), found),
    };
    let old = match found {
        Ok(old) if old.is_dir() => return Err(SystemReason::Folder),
        Ok(old) if !old.is_file() => return Err(SystemReason::SpecialFile),
        Ok(old) if old.permissions().readonly() => return Err(SystemReason::ReadOnly),
        Ok(old) => Some(old),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err((&error).into()),
    };
    replace(&target, old.as_ref(), bytes).map_err(|error| (&error).into())
}

/// Creates the file at `path`. Fails if anything already has that name.
pub fn create(path: &Path, bytes: &[u8]) -> Result<(), SystemReason> {
    let path = &paths::ordinary(path)?;
    match fs::symlink_metadata(path) {
        Ok(found) if found.is_dir() => return Err(SystemReason::Folder),
        Ok(_) => return Err(SystemReason::Exists),
        Err(_) => {}
    }
    let attempt = || -> io::Result<File> {
        let mut temp_file = temp_file_beside(path)?;
        temp_file.write_all(bytes)?;
        Ok(temp_file.persist_noclobber(path)?)
    };
    attempt().map(drop).map_err(|error| (&error).into())
}

/// Creates a temporary file in the folder of `target`. It is opened explicitly, to get the usual
/// permissions rather than a temporary file's private ones.
pub fn temp_file_beside(target: &Path) -> io::Result<NamedTempFile> {
    Builder::new().prefix(".lousa-").make_in(folder_of(target), |path| File::create_new(path))
}

fn replace(target: &Path, old: Option<&Metadata>, bytes: &[u8]) -> io::Result<()> {
    // Renaming needs only the folder's permission, so opening the file checks the file's own.
    let replaced = old.map(|_| OpenOptions::new().write(true).open(target)).transpose()?;
    // Holding the old file open keeps the rename from freeing its blocks while the folder is locked
    // against other writers. Windows cannot replace an open file.
    let _held = replaced.filter(|_| cfg!(unix));
    let mut temp_file = temp_file_beside(target)?;
    if let Some(old) = old {
        // Reading metadata costs less than setting it, and there is seldom anything to change.
        let new = temp_file.as_file().metadata()?;
        keep_owner(temp_file.as_file(), &new, old);
        if new.permissions() != old.permissions() {
            temp_file.as_file().set_permissions(old.permissions())?;
        }
    }
    temp_file.as_file_mut().write_all(bytes)?;
    temp_file.persist(target)?;
    Ok(())
}

/// Gives `file` the old owner and group where allowed: only an administrator may change the owner.
#[cfg(unix)]
fn keep_owner(file: &File, new: &Metadata, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    if (new.uid(), new.gid()) == (old.uid(), old.gid()) {
        return;
    }
    let _ = fchown(file, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(file, None, Some(old.gid())));
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &Metadata, _: &Metadata) {}
