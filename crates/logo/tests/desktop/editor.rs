//! The built-in editor, and other editors.

use crate::terminal::Terminal;

const KEYS: &str = "F1 All keys";

#[test]
#[ignore = "needs tmux"]
fn a_procedure_is_written_with_the_keys_of_emacs() {
    let logo = Terminal::running("logo");
    logo.enter("edit \"f");
    logo.ends_with(KEYS);
    logo.write_keys(" :n\rprint :n + 1");
    logo.press("C-a C-k C-y Enter C-y C-b C-d 2 C-p C-a C-o");
    logo.write_keys("type 9x");
    logo.press("C-z");
    logo.shows(" 1 to f :n\n 2 type 9\n 3 print :n + 1\n 4 print :n + 2\n 5 end");
    logo.press("C-c");
    logo.ends_with("?");
    logo.enter("f 10");
    logo.ends_with("911\n12\n?");
}

#[test]
#[ignore = "needs tmux"]
fn a_selection_is_copied_and_pasted() {
    let logo = Terminal::running("logo");
    logo.enter("make \"n 12 edns");
    logo.ends_with(KEYS);
    logo.press("End S-Left S-Left C-c End C-v C-s");
    logo.ends_with("?");
    logo.enter("print :n");
    logo.ends_with("1212\n?");
}

#[test]
#[ignore = "needs tmux"]
fn a_mistake_leads_back_to_its_place() {
    let logo = Terminal::running("logo");
    logo.enter("edit \"f");
    logo.ends_with(KEYS);
    logo.write_keys("\rprint 6 ]* 7\x13");
    logo.wait("the editor, at the mistake", |screen| {
        screen.contains("line 2, column 9") && screen.contains("unexpected")
    });
    logo.press("C-d C-s");
    logo.ends_with("?");
    logo.enter("f");
    logo.ends_with("42\n?");
}

#[test]
#[ignore = "needs tmux"]
fn cancelling_changes_nothing_and_can_be_taken_back() {
    let logo = Terminal::running("logo");
    logo.write("a.logo", "print 1\n");
    logo.enter("editfile \"a.logo");
    logo.ends_with(KEYS);
    logo.press("End 2 C-g");
    logo.ends_with("type edit\n?");
    assert_eq!(std::fs::read_to_string(logo.path("a.logo")).unwrap(), "print 1\n");
    logo.enter("edit");
    logo.shows(" 1 print 12");
    logo.press("C-s");
    logo.ends_with("12\n?");
}

#[test]
#[ignore = "needs tmux"]
fn another_editor_gets_its_text_back_after_a_mistake() {
    let logo = Terminal::new();
    logo.write("change", "read script; sed -i \"$script\" \"$1\"");
    logo.start("EDITOR='sh change' logo");
    logo.enter("make \"n 1 print \"editing edns");
    logo.ends_with("\nediting");
    // Until the editor has the terminal, keys are Logo's.
    let has_started =
        || std::process::Command::new("pgrep").args(["-P", &logo.process()]).output().unwrap().status.success();
    logo.wait("the editor", |_| has_started());
    logo.enter("s/1/42]/");
    logo.ends_with("Go back to the editor? (y/n)");
    logo.press("y");
    logo.wait("the editor", |_| has_started());
    logo.enter("s/]//");
    logo.ends_with("?");
    logo.enter("print :n");
    logo.ends_with("42\n?");
}
