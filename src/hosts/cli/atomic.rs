//! Writes a file so that, whatever happens, it holds either its old content or its new one.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use tempfile::{Builder, NamedTempFile};

use super::paths;
use super::programs::folder_of;
use crate::base::diagnostics::catalog::SystemReason;

/// Creates or replaces the file at `path`, or the one that a link there leads to. A file that is
/// replaced keeps its permissions, and a read-only one is refused.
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

/// Creates the file at `path`, unless anything has that name.
pub fn create(path: &Path, bytes: &[u8]) -> Result<(), SystemReason> {
    let path = &paths::ordinary(path)?;
    match fs::symlink_metadata(path) {
        Ok(found) if found.is_dir() => return Err(SystemReason::Folder),
        Ok(_) => return Err(SystemReason::Exists),
        Err(_) => {}
    }
    let attempt = || -> io::Result<File> {
        let mut draft = draft_beside(path)?;
        draft.write_all(bytes)?;
        Ok(draft.persist_noclobber(path)?)
    };
    attempt().map(drop).map_err(|error| (&error).into())
}

/// It is created by hand to get the usual permissions rather than a temporary file's private ones.
pub fn draft_beside(target: &Path) -> io::Result<NamedTempFile> {
    Builder::new().prefix(".lousa-").make_in(folder_of(target), |path| File::create_new(path))
}

fn replace(target: &Path, old: Option<&Metadata>, bytes: &[u8]) -> io::Result<()> {
    // Renaming asks only for the folder's permission, and would get past the file's.
    let replaced = old.map(|_| OpenOptions::new().write(true).open(target)).transpose()?;
    // While it is open, its blocks are not freed, which the renaming would do with the folder
    // locked against all other writers. Windows replaces no file that is open.
    let _held = replaced.filter(|_| cfg!(unix));
    let mut draft = draft_beside(target)?;
    if let Some(old) = old {
        // Asking costs less than changing, and there is seldom anything to change.
        let new = draft.as_file().metadata()?;
        keep_owner(draft.as_file(), &new, old);
        if new.permissions() != old.permissions() {
            draft.as_file().set_permissions(old.permissions())?;
        }
    }
    draft.as_file_mut().write_all(bytes)?;
    draft.persist(target)?;
    Ok(())
}

/// As far as the system allows: only an administrator may give a file away.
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
