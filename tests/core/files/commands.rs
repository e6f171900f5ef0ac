use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use wiggle_room::level::campaign;

use super::Folder;
use crate::support::cases::path_of;

pub(super) struct Run {
    pub status: i32,
    pub output: String,
    pub messages: String,
}

fn command(file: &Path, flags: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
    command.arg("plan").arg(file).args(flags.split_whitespace());
    command
}

pub(super) fn run(mut command: Command) -> Run {
    let done = command.output().unwrap();
    let [output, messages] =
        [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: done.status.code().unwrap(), output, messages }
}

fn plan(case: &str, flags: &str) -> Run {
    run(command(&path_of(case), flags))
}

impl Run {
    fn objects(&self) -> Vec<Value> {
        self.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

#[test]
fn a_found_path_is_one_line_with_five_decimals() {
    let run = plan("empty-room", "--json");
    let path = "[[2.00000,6.00000,0.00000],[18.00000,6.00000,0.00000]]";
    let expected =
        format!(r#"{{"status":"found","length":16.00000,"clearance":1.00000,"path":{path}}}"#);
    assert_eq!(
        (run.status, run.output.trim_end(), run.messages.as_str()),
        (0, expected.as_str(), "")
    );
}

#[test]
fn the_answer_no_has_status_one() {
    for (case, status) in [
        ("wall-to-wall", "no_path"),
        ("start-deep-inside", "start_blocked"),
        ("post-under-goal", "goal_blocked"),
    ] {
        let run = plan(case, "--json");
        assert_eq!((run.status, run.objects()), (1, vec![json!({ "status": status })]));
    }
    let for_people = plan("post-under-goal", "").output;
    assert!(
        for_people.contains("overlaps obstacle 1") && for_people.contains("nearest free place")
    );
}

#[test]
fn flags_override_the_file() {
    assert_eq!(plan("just-too-narrow", "--robot disc:0.9").status, 0);
    assert_eq!(plan("turn-through-door", "--turn-steps 0").status, 1);
    let run = plan("reference-outside", "--from -1,2,0 --to 4,4,-90 --turn-steps 4 --json");
    let path = run.objects()[0]["path"].as_array().unwrap().clone();
    assert_eq!(
        [&path[0], &path[path.len() - 1]],
        [&json!([-1.0, 2.0, 0.0]), &json!([4.0, 4.0, -90.0])]
    );
}

#[test]
fn queries_are_answered_in_order() {
    let folder = Folder::new();
    let mut command = command(&path_of("wall-to-wall"), "--json --queries");
    command.arg(folder.write("q.csv", "x0,y0,x1,y1\n1,1,4,5\n1,1,19,1\n10,1,1,1\n1,1,1,2\n"));
    let objects = run(command).objects();
    let statuses: Vec<_> =
        objects.iter().map(|object| object["status"].as_str().unwrap()).collect();
    assert_eq!(statuses, ["found", "no_path", "start_blocked", "found"]);
    assert_eq!([&objects[0]["length"], &objects[3]["length"]], [5.0, 1.0]);
}

#[test]
fn bad_input_has_status_two_and_only_a_message() {
    let folder = Folder::new();
    let level = folder.write("bad.ron", "(\nversion: 1,\nbouds: 3)");
    let map = folder.write("bare.map", "height 1\nwidth 2\nmap\n..");
    for (run, cause) in [
        (run(command(&level, "--robot disc:1")), "bad.ron:3: "),
        (run(command(&map, "")), "--robot"),
        (run(command(&map, "--robot disc:0.1 --from 1,1")), "--to"),
        (plan("no-such-level", ""), "no such file"),
        (plan("empty-room", "--robot disc:0"), "0.01 to 1,000"),
        (plan("empty-room", "--robot box:1"), "box:WxH"),
        (plan("empty-room", "--from 1,nan"), "finite"),
        (plan("empty-room", "--turn-steps 361"), "360"),
    ] {
        assert_eq!((run.status, run.output.as_str()), (2, ""), "{}", run.messages);
        assert!(run.messages.contains(cause), "{}", run.messages);
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let folder = Folder::new();
    let mut command = command(&path_of("empty-room"), "--queries");
    command.arg(folder.write("q.csv", "2,2,5,5\n".repeat(20_000)));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let done = child.wait_with_output().unwrap();
    assert_eq!((done.status.code(), done.stderr), (Some(0), vec![]));
}

fn check(folder: &Folder, files: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
    command.current_dir(folder.0.path()).args(["check", "--json"]).args(files);
    run(command)
}

#[test]
fn away_from_the_source_check_gives_every_built_in_level_three_stars() {
    let run = check(&Folder::new(), &[]);
    let built_in: usize = campaign().iter().map(|chapter| chapter.levels.len()).sum();
    assert!(run.status == 0 && built_in > 0 && run.objects().len() == built_in, "{}", run.output);
    assert!(
        run.objects().iter().all(|level| level["ok"] == true && level["stars"] == 3),
        "{}",
        run.output
    );
}

#[test]
fn check_fails_a_level_that_solves_itself_and_goes_on_past_a_bad_file() {
    let folder = Folder::new();
    folder.write("room \"1\".ron", "(version: 1, bounds: (min: (0, 0), max: (9, 9)))");
    folder.write("bad.ron", "(");
    folder.write(
        "idle.ron",
        "(version: 1, bounds: (min: (0, 0), max: (9, 9)), robots: [(shape: Disc(1), start: (2, 2), goal: (2, 2))],
          puzzle: (rules: Route, stars: (two: 2, three: 1), solution: Moves([])))",
    );
    let summary = |run: Run| {
        let fields = |level: &Value| json!([level["file"], level["ok"], level["kind"]]);
        (run.status, run.objects().iter().map(fields).collect::<Vec<_>>())
    };
    let room = json!(["room \"1\".ron", true, "sandbox"]);
    assert_eq!(
        summary(check(&folder, &["idle.ron"])),
        (1, vec![json!(["idle.ron", false, "route"])])
    );
    assert_eq!(
        summary(check(&folder, &["bad.ron", "room \"1\".ron"])),
        (2, vec![json!(["bad.ron", false, null]), room])
    );
}
