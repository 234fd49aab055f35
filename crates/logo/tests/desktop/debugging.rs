//! Pausing, stepping and tracing.

use crate::terminal::Terminal;

#[test]
#[ignore = "needs tmux"]
fn ctrl_z_pauses_with_the_locals_in_reach() {
    let logo = Terminal::running("logo");
    logo.enter("to spin :n\nprint \"spinning\nwhile [:n > 0] []\nprint \"out\nend\nspin 42");
    logo.ends_with("\nspinning");
    logo.press("C-z");
    logo.ends_with("Pausing...\nspin?");
    logo.enter("print :n make \"n 0\ncontinue");
    logo.ends_with("42\nspin? continue\nout\n?");
}

#[test]
#[ignore = "needs tmux"]
fn ctrl_c_leaves_a_pause() {
    let logo = Terminal::running("logo");
    logo.enter("to peek :n\npause\nprint \"never\nend\npeek 1");
    logo.ends_with("peek?");
    logo.enter("oops");
    logo.wait("an error that is not the procedure's", |screen| {
        screen.contains("how  to oops\n") && screen.ends_with("peek?")
    });
    logo.press("C-c");
    logo.ends_with("peek?\n?");
    logo.enter("print namep \"n");
    logo.ends_with("false\n?");
}

#[test]
#[ignore = "needs tmux"]
fn erract_pauses_a_program_from_a_file() {
    let logo = Terminal::new();
    logo.write("a.logo", "to half :n\noutput :n / 2\nend\nmake \"erract [pause]\nprint half \"ten");
    logo.enter("logo a.logo");
    logo.ends_with("half?");
    logo.enter("print :n\ncontinue 10");
    logo.ends_with("ten\nhalf? continue 10\n5\n$");
}

#[test]
#[ignore = "needs tmux"]
fn a_stepped_procedure_waits_before_each_line() {
    let logo = Terminal::running("logo");
    logo.enter("to f :n\nprint 1\noutput :n\nend\nstep \"f trace \"f print f 2");
    logo.ends_with("( f 2 )\n[print 1] >>>");
    logo.enter("");
    logo.ends_with("1\n[output :n] >>>");
    logo.enter("");
    logo.ends_with("f outputs 2\n2\n?");
}
