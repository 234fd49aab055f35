//! Files as people save them, and files that must survive a failure.

use std::fs;

use assert_cmd::assert::Assert;
use assert_cmd::cargo::cargo_bin_cmd;
use tempfile::TempDir;

const PROGRAM: &str = "to greet :name\nprint sentence \"olá ~\n:name\nend\ngreet \"José\n";
const GREETING: &str = "olá José\n";

fn logo(folder: &TempDir, arguments: &[&str]) -> Assert {
    cargo_bin_cmd!("logo").current_dir(folder).arg("--headless").args(arguments).assert()
}

fn holding(bytes: &[u8]) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("file"), bytes).unwrap();
    folder
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    let mut all = vec![
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().map(|char| char as u8).collect(),
    ];
    let texts = [
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.trim_end().to_owned(),
        text.replace(' ', "\u{A0}").replace('t', "t\u{200B}"),
        text.replace('é', "e\u{301}").replace('á', "a\u{301}"),
        format!("{text}\u{1A}"),
        marked,
    ];
    all.extend(texts.map(String::into_bytes));
    all
}

#[test]
fn a_program_runs_and_loads_however_it_was_saved() {
    let retyped = [PROGRAM.replace(' ', "\t"), PROGRAM.replace('\n', " \t\n"), PROGRAM.replace("end", "END")];
    for bytes in encodings(PROGRAM).into_iter().chain(retyped.map(String::into_bytes)) {
        logo(&holding(&bytes), &["file", "-e", "erall load \"file"]).success().stdout(GREETING.repeat(2)).stderr("");
    }
}

#[test]
fn data_reads_however_it_was_saved() {
    let reader = "openread \"file setread \"file show readlist show count readword show eofp";
    for bytes in encodings("té a\nolá\n") {
        logo(&holding(&bytes), &["-e", reader]).success().stdout("[té a]\n3\ntrue\n");
    }
}

#[test]
fn text_from_an_apple_disk_runs() {
    let bytes: Vec<u8> = b"PRINT 6 * 7\r".iter().map(|byte| byte | 0x80).collect();
    logo(&holding(&bytes), &["--dialect", "apple", "file"]).success().stdout("42\n");
}

#[test]
fn what_is_no_program_is_named() {
    let files: [(&[u8], &str); 4] = [
        (b"{\\rtf1\\ansi fd 100}", "RTF"),
        (b"%PDF-1.7\n", "PDF"),
        (b"PK\x03\x04\x14\0word/document.xml", "Word"),
        (b"? to a\n> print 1\n> end\n? a\n", "prompt"),
    ];
    for (bytes, cause) in files {
        let report = logo(&holding(bytes), &["file"]).failure().stdout("").get_output().stderr.clone();
        assert!(String::from_utf8_lossy(&report).contains(cause), "{}", String::from_utf8_lossy(&report));
    }
}

#[test]
fn a_picture_does_not_take_the_name_of_a_program() {
    let folder = holding(b"");
    logo(&folder, &["-e", "make \"a 7 save \"work.logo savepict \"work.logo"]).code(1);
    logo(&folder, &["work.logo", "-e", "print :a"]).success().stdout("7\n");
}

#[cfg(unix)]
mod replacing {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn permissions_and_links_are_kept() {
        let folder = holding(b"old");
        let path = |name| folder.path().join(name);
        fs::set_permissions(path("file"), fs::Permissions::from_mode(0o640)).unwrap();
        symlink("file", path("link")).unwrap();
        logo(&folder, &["-e", "make \"a 1 save \"link"]).success();
        assert!(path("link").is_symlink() && fs::read_to_string(path("file")).unwrap().contains("\"a 1"));
        assert_eq!(fs::metadata(path("file")).unwrap().permissions().mode() & 0o777, 0o640);
    }

    /// A limit on the size of files makes a write fail part of the way through, as a full disk does.
    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = holding(b"old");
        let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" -e 'make \"a iseq 1 9999 save \"file'";
        let mut shell = assert_cmd::Command::new("sh");
        shell.current_dir(&folder).args(["-c", script, env!("CARGO_BIN_EXE_logo")]).assert().code(1);
        assert_eq!(fs::read(folder.path().join("file")).unwrap(), b"old");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
