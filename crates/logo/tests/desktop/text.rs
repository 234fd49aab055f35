//! The text screen, single keys, and drawings among the text.

use std::fs;

use crate::terminal::Terminal;

#[test]
#[ignore = "needs tmux"]
fn the_cursor_goes_where_it_is_sent_and_is_found_where_it_is() {
    let logo = Terminal::running("echo; logo");
    logo.enter("type \"abc show cursor");
    logo.ends_with("abc[3 5]\n?");
    logo.enter("cleartext setcursor [4 2] settextcolor 4 7 type \"red print standout \"out");
    logo.wait("a clear screen", |screen| screen == "\n\n    redout\n?");
    let screen = logo.styled_screen();
    assert!(screen.contains("38;5;196m") && screen.contains("7mout"), "{screen:?}");
}

#[test]
#[ignore = "needs tmux"]
fn the_apple_has_inverse_and_flashing_characters() {
    let logo = Terminal::running("logo --dialect apple");
    logo.enter("PRINT CHAR 129 PRINT CHAR 194");
    logo.ends_with("A\nB\n?");
    let screen = logo.styled_screen();
    assert!(screen.contains("7mA") && screen.contains("5mB"), "{screen:?}");
}

#[test]
#[ignore = "needs tmux"]
fn keys_arrive_one_by_one() {
    let logo = Terminal::new();
    logo.enter("logo -e 'print keyp until [keyp] [] show list readchar readchar'");
    logo.ends_with("false");
    logo.press("a Left");
    logo.ends_with("false\n[a ←]\n$");
}

#[test]
#[ignore = "needs tmux"]
fn the_terminal_is_left_as_it_was_found() {
    type End = fn(&Terminal);
    let endings: [(&str, &str, End); 4] = [
        ("-e 'settextcolor 4 1 ignore keyp oops'", "$", |_| {}),
        ("-e 'print keyp ignore readchar'", "false", |logo| logo.signal("INT")),
        ("", "?", |logo| logo.signal("TERM")),
        ("-e 'edall'", "All keys", |logo| logo.signal("HUP")),
    ];
    for (arguments, sign, end) in endings {
        let logo = Terminal::new();
        logo.enter(&format!("stty -g >before; logo {arguments}; stty -g >after; echo plain"));
        logo.ends_with(sign);
        end(&logo);
        logo.ends_with("plain\n$");
        assert_eq!(fs::read(logo.path("before")).unwrap(), fs::read(logo.path("after")).unwrap(), "{arguments}");
        let screen = logo.styled_screen();
        let last_background = screen.rfind("\x1b[48;").max(screen.rfind("\x1b[44m"));
        assert!(screen.contains("stty") && last_background <= screen.rfind("\x1b[49m"), "{screen:?}");
    }
}

#[test]
#[ignore = "needs tmux"]
fn without_a_display_the_drawing_is_among_the_text() {
    let logo = Terminal::running("NO_COLOR=1 logo");
    logo.enter("hideturtle repeat 4 [forward 100 right 90]");
    logo.wait("a square", |screen| screen.lines().filter(|line| line.matches('█').count() >= 2).count() >= 10);
}

#[test]
#[ignore = "needs tmux"]
fn kitty_and_iterm_get_real_pictures() {
    for (settings, start) in
        [("TERM=xterm-kitty", "\x1b_Ga=T,f=100"), ("TERM=xterm TERM_PROGRAM=iTerm.app", "\x1b]1337;File=")]
    {
        let logo = Terminal::new();
        logo.enter(&format!("TMUX= {settings} script -qc 'logo -e \"fd 50\"' log >/dev/null; echo over"));
        logo.ends_with("over\n$");
        let log = fs::read_to_string(logo.path("log")).unwrap();
        assert!(log.contains(start) && log.contains("iVBORw0KGgo"), "{log:?}");
    }
}

#[test]
#[ignore = "needs tmux"]
fn a_long_export_shows_progress_and_can_be_stopped() {
    let logo = Terminal::running("logo");
    logo.enter("textscreen repeat 3000 [forward 700 right 170.3] repeat 100000 [savepict \"a.gif]");
    logo.shows("Making the picture");
    logo.press("C-c");
    logo.ends_with("\n?");
}

#[test]
#[ignore = "needs tmux"]
fn keyact_runs_for_each_key_and_the_program_goes_on() {
    let logo = Terminal::running("logo");
    logo.enter("make \"n 0 make \"keyact [print uppercase readchar make \"n :n + 1]");
    logo.ends_with("1]\n?");
    logo.enter("print \"busy until [:n = 3] [ignore map [? * 2] [1 2]] print \"waiting wait 600000 print \"woke");
    logo.ends_with("\nbusy");
    logo.press("a b c");
    logo.ends_with("A\nB\nC\nwaiting");
    for (key, shown) in [("d", "waiting\nD"), ("e", "D\nE")] {
        logo.press(key);
        logo.ends_with(shown);
    }
}
