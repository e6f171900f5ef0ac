//! The examples that `--help` ends with.

use clap::Command;

/// The flags of each, after the name of its command.
const EXAMPLES: &[(&str, &[&str])] = &[
    ("play", &["arena.map", "runs/door.recording.ron"]),
    ("edit", &["room.ron", "floor.svg --scale 0.01"]),
    (
        "plan",
        &[
            "depot.yaml --robot disc:0.22 --from 11,14.7 --to 6.8,9 --json",
            "room.ron --method safest",
            "room.ron --robot box:2x0.4 --turn-steps 24 --from -3,1,90 --to 4,-2",
            "arena.map --robot box:0.6x0.6 --queries arena.map.scen",
        ],
    ),
    (
        "fleet",
        &["depot.ron", "arena.map --robot disc:0.4 --queries arena.map.scen --count 50 --json"],
    ),
    ("simulate", &["room.ron --json"]),
    ("test", &["scenarios", "door.test.ron --record runs", "scenarios --junit results.xml"]),
    ("check", &["room.ron hall.ron", "--json"]),
    (
        "import",
        &[
            "floor.svg --scale 0.01 --simplify 0.02 -o floor.ron",
            "floor.svg --parts",
            "floor.svg --skip layer=Doors -o floor.ron",
            "photo.png --least-wall 5 -o floor.ron",
        ],
    ),
    (
        "render",
        &["room.ron --grown-walls --roadmap --route -o room.svg", "depot.ron --fleet -o run.svg"],
    ),
    ("lab", &["hull-graham points.wkt --print", "kd-tree --k 3 --print", "--list"]),
    (
        "completions",
        &[
            "bash > ~/.local/share/bash-completion/completions/wiggle-room",
            "fish > ~/.config/fish/completions/wiggle-room.fish",
        ],
    ),
];

/// Each command of this build gets its own examples, and the program the first of each.
pub(super) fn with_examples(mut program: Command) -> Command {
    let mut overview = String::new();
    for (name, examples) in EXAMPLES {
        if program.find_subcommand(name).is_some() {
            let line = |flags: &&str| format!("\n  wiggle-room {name} {flags}");
            let lines: String = examples.iter().map(line).collect();
            program = program.mut_subcommand(name, |it| it.after_help(format!("Examples:{lines}")));
            overview += &line(&examples[0]);
        }
    }
    program.after_help(format!(
        "Examples:{overview}\n\nExit status: 0 done, 1 the answer is no, 2 bad input."
    ))
}
