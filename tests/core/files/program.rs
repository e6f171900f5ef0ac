//! The program as someone meets it who has just installed it.

use std::process::Stdio;

use super::Folder;
use super::commands::run;

fn output(arguments: &[&str]) -> String {
    let run = run(Folder::new().program(arguments));
    assert_eq!((run.status, run.messages.as_str()), (0, ""), "{arguments:?}");
    run.output
}

#[test]
fn the_version_is_that_of_the_package() {
    assert_eq!(output(&["--version"]), concat!("wiggle-room ", env!("CARGO_PKG_VERSION"), "\n"));
}

#[test]
fn each_command_has_examples_whose_flags_are_right() {
    let help = output(&["--help"]);
    let list = help.split_once("Commands:\n").unwrap().1.lines();
    let names: Vec<_> = list.map_while(|line| line.split_whitespace().next()).collect();
    assert!(names.contains(&"plan"), "{help}");
    for name in names.into_iter().filter(|&name| name != "help") {
        assert!(help.contains(&format!("\n  wiggle-room {name} ")), "{name}");
        let help = output(&[name, "--help"]);
        for example in help.split_once("Examples:\n").unwrap().1.lines() {
            // The flags before `--help` are checked, and nothing is run.
            let words = example.split_whitespace().skip(1).take_while(|&word| word != ">");
            output(&words.chain(["--help"]).collect::<Vec<_>>());
        }
    }
}

#[test]
fn each_shell_gets_a_script_that_knows_the_flags() {
    for shell in ["bash", "zsh", "fish", "elvish", "PowerShell"] {
        assert!(output(&["completions", shell]).contains("turn-steps"), "{shell}");
    }
    assert!(output(&["completions", "bash"]).contains("hull-graham"));
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_commands_flags_and_lessons() {
    let press_tab = r#"source ./script; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        function=$(complete -p wiggle-room | sed 's/.*-F //; s/ .*//')
        $function "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo -n "${COMPREPLY[@]}""#;
    let folder = Folder::new();
    folder.write("script", output(&["completions", "bash"]));
    for (typed, whole) in
        [("pla", "plan"), ("plan --tu", "--turn-steps"), ("lab hull-gr", "hull-graham")]
    {
        let mut bash = std::process::Command::new("bash");
        bash.current_dir(folder.0.path()).args(["-c", press_tab, "bash", "wiggle-room"]);
        bash.args(typed.split(' '));
        assert_eq!(
            run(bash).output.split(' ').find(|&offer| offer == whole),
            Some(whole),
            "{typed}"
        );
    }
}

#[test]
fn every_command_ends_quietly_at_a_closed_pipe() {
    let folder = Folder::new();
    folder.write("a.wkt", "LINESTRING (0 0, 9 9)");
    let mut commands = vec!["--help", "completions zsh", "check a.wkt", "lab --list"];
    if cfg!(target_os = "linux") {
        commands.push("render a.wkt -o /dev/stdout");
    }
    for command in commands {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut program = folder.program(&command.split(' ').collect::<Vec<_>>());
        program.stdout(writer).stderr(Stdio::piped());
        let run = run(program);
        assert_eq!((run.status, run.messages.as_str()), (0, ""), "{command}");
    }
}

#[test]
fn no_control_character_of_a_file_is_written_anywhere() {
    let folder = Folder::new();
    let controls = "\x1b[2J\u{9b}\x7f\x07";
    let room = "version: 1, bounds: (min: (0, 0), max: (9, 9))";
    folder.write("good.ron", format!("// {controls}\n({room}, name: \"{controls}\")"));
    folder.write("bad.ron", format!("({room}, name: {controls})"));
    folder.write("bad.map", controls);
    folder.write(
        "bad.yaml",
        "{image: \"\\e[2J\\x9b\", resolution: 1, origin: [0, 0], free_thresh: 0}",
    );
    folder.write("bad.svg", format!("<svg>&{controls};</svg>"));
    folder.write("bad.csv", format!("x0,y0,x1,y1\n{controls}"));
    let mut written = String::new();
    for (command, status) in [
        ("check good.ron bad.ron bad.map bad.yaml bad.svg", 2),
        ("check good.ron bad.ron bad.map bad.yaml bad.svg --json", 2),
        ("plan good.ron --robot disc:1 --queries bad.csv", 2),
        ("lab hull-graham bad.map --print", 2),
        ("import good.ron -o out.ron", 0),
        ("render good.ron -o out.svg", 0),
    ] {
        let run = run(folder.program(&command.split(' ').collect::<Vec<_>>()));
        assert_eq!(run.status, status, "{}", run.messages);
        written.extend([run.output, run.messages]);
    }
    written.extend(
        ["out.ron", "out.svg"].map(|it| std::fs::read_to_string(folder.0.path().join(it)).unwrap()),
    );
    assert!(!written.contains(|it: char| it.is_control() && it != '\n'), "{written:?}");
}
