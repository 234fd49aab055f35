//! A terminal with a shell in it, in a folder that is also its home.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

use crate::eventually;

pub struct Terminal {
    home: TempDir,
}

impl Terminal {
    pub fn new() -> Self {
        let terminal = Self { home: TempDir::new().unwrap() };
        terminal.open();
        terminal
    }

    /// A terminal in which `command` has come to its prompt.
    pub fn running(command: &str) -> Self {
        let terminal = Self::new();
        terminal.start(command);
        terminal
    }

    pub fn open(&self) {
        // The server is to outlive a terminal that a test closes.
        let shell = ["-f", "/dev/null", "new-session", "-d", "-x", "100", "-y", "50", "PS1='$ ' exec sh", ";"];
        self.tmux(&[&shell[..], &["set", "-s", "exit-empty", "off"]].concat());
        self.ends_with("$");
    }

    pub fn close(&self) {
        self.tmux(&["kill-session"]);
    }

    pub fn start(&self, command: &str) {
        self.enter(command);
        self.ends_with("?");
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn command(&self) -> Command {
        let folder = PathBuf::from(env!("CARGO_BIN_EXE_logo")).parent().unwrap().to_owned();
        let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
        let mut command = Command::new("tmux");
        command.env_clear().envs([("PATH", &path[..]), ("LANG", "C.UTF-8"), ("SHELL", "/bin/sh")]);
        command.env("HOME", self.home.path()).current_dir(&self.home).args(["-u", "-S"]).arg(self.path(".socket"));
        command
    }

    #[track_caller]
    fn tmux(&self, arguments: &[&str]) -> String {
        let output = self.command().args(arguments).output().expect("tmux is installed");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8_lossy(&output.stdout).into_owned()
    }

    pub fn write_keys(&self, text: &str) {
        self.tmux(&["send-keys", "-l", "--", text]);
    }

    /// Presses keys by their names, which are separated by spaces.
    pub fn press(&self, keys: &str) {
        self.tmux(&["send-keys"].into_iter().chain(keys.split(' ')).collect::<Vec<_>>());
    }

    /// Types lines, each with Enter after it.
    pub fn enter(&self, lines: &str) {
        self.write_keys(&(lines.replace('\n', "\r") + "\r"));
    }

    pub fn paste(&self, text: &str) {
        self.tmux(&["set-buffer", "--", text]);
        self.tmux(&["paste-buffer", "-p"]);
    }

    pub fn screen(&self) -> String {
        self.tmux(&["capture-pane", "-p"]).trim_end().to_owned()
    }

    /// The screen with the escape sequences for its colours.
    pub fn styled_screen(&self) -> String {
        self.tmux(&["capture-pane", "-p", "-e"])
    }

    #[track_caller]
    pub fn wait(&self, wanted: &str, is_right: impl Fn(&str) -> bool) {
        eventually(|| {
            let screen = self.screen();
            is_right(&screen).then_some(()).ok_or_else(|| format!("wanted {wanted:?} in:\n{screen}"))
        });
    }

    #[track_caller]
    pub fn shows(&self, text: &str) {
        self.wait(text, |screen| screen.contains(text));
    }

    #[track_caller]
    pub fn ends_with(&self, text: &str) {
        self.wait(text, |screen| screen.ends_with(text));
    }

    /// The process that the shell is running.
    pub fn process(&self) -> String {
        let shell = self.tmux(&["display-message", "-p", "#{pane_pid}"]);
        let output = Command::new("pgrep").args(["-P", shell.trim()]).output().unwrap();
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    }

    pub fn signal(&self, name: &str) {
        assert!(Command::new("kill").args(["-s", name, &self.process()]).status().unwrap().success());
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.command().arg("kill-server").output().ok();
    }
}
