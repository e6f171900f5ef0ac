//! A recording as an SVG that plays by itself, with SMIL. A viewer that does not animate shows the
//! first failure, or else the end.

use glam::DVec2;

use super::caption::{FONTS, LETTER_WIDTH, write};
use super::layout::{Layout, MARGIN};
use super::writer::{SvgWriter, rounded};
use super::{robots, room};
use crate::geometry::position_of;
use crate::level::{Note, Recording, Track};
use crate::look::colour;
use crate::planning::{Obstacle, Pose};

/// In seconds: a longer run is shown faster, and the last pose is held before it starts again.
const LONGEST_SHOWING: f64 = 60.0;
const HOLD: f64 = 1.5;
const MOST_LINES: usize = 12;
/// In pixels.
const TEXT_SIZE: f64 = 13.0;
const LINE_HEIGHT: f64 = 19.0;

/// The text of an animated SVG file that shows a run, its timeline and its failures.
pub fn render_recording(recording: &Recording) -> String {
    let mut layout = Layout::round(recording.bounds);
    let lines = failure_lines(recording, layout.page.x - 2.0 * MARGIN);
    let timeline = layout.page.y - 36.0;
    layout.page.y += LINE_HEIGHT * lines.len() as f64 + 12.0;
    let film = Film::of(recording);
    SvgWriter::document(&layout, |svg| {
        svg.text("title", &[], &recording.name);
        svg.group(
            &[("id", "recording"), ("transform", &layout.page_transform()), ("font-family", FONTS)],
            |svg| {
                let [width, height] = layout.page.to_array().map(|side| side.to_string());
                svg.empty(
                    "rect",
                    &[("width", &width), ("height", &height), ("fill", colour::BACKDROP)],
                );
                write(svg, &recording.name, DVec2::new(MARGIN, 56.0), 22.0, colour::TEXT, "bold");
                film.draw_timeline(svg, DVec2::new(MARGIN, timeline), layout.page.x - 2.0 * MARGIN);
                for (index, line) in lines.iter().enumerate() {
                    let start = DVec2::new(MARGIN, timeline + 46.0 + LINE_HEIGHT * index as f64);
                    write(svg, line, start, TEXT_SIZE, colour::BLOCKED, "normal");
                }
            },
        );
        let upright = layout.world_transform();
        let style = [("stroke-linejoin", "round"), ("stroke-linecap", "round"), ("fill", "none")];
        svg.group(&[&[("transform", &upright[..])], &style[..]].concat(), |svg| {
            film.draw_room(svg)
        });
    })
}

struct Film<'a> {
    recording: &'a Recording,
    /// The second that is shown without animation.
    still: f64,
    /// The recording's seconds in one loop, and how long that takes to watch.
    period: f64,
    duration: String,
}

impl<'a> Film<'a> {
    fn of(recording: &'a Recording) -> Self {
        let speed = (recording.seconds / LONGEST_SHOWING).max(1.0);
        let period = recording.seconds + HOLD * speed;
        let still = recording.failures().next().map_or(recording.seconds, |note| note.at);
        Self { recording, still, period, duration: format!("{}s", rounded(period / speed, 1e4)) }
    }

    fn draw_room(&self, svg: &mut SvgWriter) {
        let Recording { bounds, obstacles, robots, goals, .. } = self.recording;
        room::draw_floor(svg, *bounds, |svg| {
            svg.stroked((colour::OBSTACLE_EDGE, 1.6), &[], |svg| {
                obstacles
                    .iter()
                    .for_each(|it| self.draw_track(svg, it, |svg| draw_obstacle(svg, &it.shape)));
            });
        });
        svg.stroked((colour::OBSTACLE_EDGE, 2.0), &[], |svg| svg.rings(&[], [bounds.corners()]));
        svg.stroked((colour::ROBOT, 1.4), &[("stroke-opacity", "0.35")], |svg| {
            let stretches = robots.iter().flat_map(|track| track.path.chunk_by(|a, b| a.0 < b.0));
            svg.lines(stretches.map(|stretch| stretch.iter().map(|it| position_of(it.1.position))));
        });
        let pixel = svg.pixel;
        let dot = |svg: &mut SvgWriter, ink| svg.circle(&[("fill", ink)], DVec2::ZERO, 3.5 * pixel);
        goals.iter().for_each(|goal| self.draw_track(svg, goal, |svg| dot(svg, colour::GOAL)));
        svg.stroked((colour::ROBOT_EDGE, 1.6), &[], |svg| {
            for robot in robots {
                self.draw_track(svg, robot, |svg| {
                    svg.text("title", &[], &format!("Robot {}", robot.id));
                    dot(svg, colour::ROBOT);
                    robots::draw_body(
                        svg,
                        &[("fill", colour::ROBOT)],
                        robot.shape.shape(),
                        Pose::default(),
                    );
                });
            }
        });
        let radius = robots.iter().map(|it| it.shape.reach()).fold(0.0, f64::max) + 12.0 * pixel;
        svg.stroked((colour::BLOCKED, 3.0), &[], |svg| {
            for Note { at, position, .. } in self.recording.failures() {
                let ring = |svg: &mut SvgWriter| {
                    position.iter().for_each(|&it| svg.circle(&[], position_of(it), radius))
                };
                self.during(svg, [*at, self.recording.seconds], ring);
            }
        });
    }

    fn draw_timeline(&self, svg: &mut SvgWriter, start: DVec2, width: f64) {
        let seconds = self.recording.seconds;
        let at =
            |time: f64| start + DVec2::X * if time > 0.0 { width * time / seconds } else { 0.0 };
        svg.group(&[("stroke", colour::GRID), ("stroke-width", "4")], |svg| {
            svg.lines([[start, start + DVec2::X * width]])
        });
        for note in &self.recording.notes {
            let (ink, radius) =
                if note.is_failure { (colour::BLOCKED, 6.0) } else { (colour::QUIET, 3.0) };
            svg.group(&[("fill", ink)], |svg| {
                svg.text("title", &[], &note.text);
                svg.circle(&[], at(note.at), radius);
            });
        }
        let end = format!("{} s", rounded(seconds, 100.0));
        let end_starts = width - end.len() as f64 * LETTER_WIDTH * TEXT_SIZE;
        for (label, x) in [("0 s", 0.0), (&end[..], end_starts)] {
            write(svg, label, start + DVec2::new(x, 22.0), TEXT_SIZE, colour::QUIET, "normal");
        }
        let shown = |time| pair(at(time));
        self.moved(
            svg,
            "translate",
            &shown(self.still),
            &[0.0, seconds].map(|it| (it, shown(it))),
            |svg| {
                svg.empty(
                    "path",
                    &[("d", "M0 -9V9"), ("stroke", colour::ROBOT), ("stroke-width", "3")],
                );
            },
        );
    }

    fn draw_track<Shape>(
        &self,
        svg: &mut SvgWriter,
        track: &Track<Shape>,
        draw: impl FnOnce(&mut SvgWriter),
    ) {
        let still = track.pose_at(self.still, self.recording.seconds).unwrap_or(track.path[0].1);
        let keys = |value: fn(Pose) -> String| {
            Vec::from_iter(track.path.iter().map(|it| (it.0, value(it.1))))
        };
        let position: fn(Pose) -> String = |pose| pair(position_of(pose.position));
        let angle: fn(Pose) -> String = |pose| rounded(pose.angle, 1e3).to_string();
        self.during(svg, track.span(), |svg| {
            self.moved(svg, "translate", &position(still), &keys(position), |svg| {
                self.moved(svg, "rotate", &angle(still), &keys(angle), draw);
            });
        });
    }

    fn moved(
        &self,
        svg: &mut SvgWriter,
        kind: &str,
        still: &str,
        keys: &[(f64, String)],
        draw: impl FnOnce(&mut SvgWriter),
    ) {
        let is_constant = keys.iter().all(|(_, value)| value == still);
        if is_constant && ["0", "0 0"].contains(&still) {
            return draw(svg);
        }
        svg.group(&[("transform", &format!("{kind}({still})"))], |svg| {
            if let (false, Some(first), Some(last)) = (is_constant, keys.first(), keys.last()) {
                let keys = keys.iter().map(|(time, value)| (*time, &value[..]));
                let keys = [(0.0, &first.1[..])]
                    .into_iter()
                    .chain(keys)
                    .chain([(self.period, &last.1[..])]);
                self.animate(
                    svg,
                    "animateTransform",
                    [("attributeName", "transform"), ("type", kind)],
                    keys,
                );
            }
            draw(svg);
        });
    }

    /// What lasts to the end of the run stays while that is held.
    fn during(&self, svg: &mut SvgWriter, [from, to]: [f64; 2], draw: impl FnOnce(&mut SvgWriter)) {
        let to = if to < self.recording.seconds { to } else { self.period };
        if from == 0.0 && to == self.period {
            return svg.group(&[], draw);
        }
        let still = if (from..to).contains(&self.still) { "visible" } else { "hidden" };
        svg.group(&[("visibility", still)], |svg| {
            let keys = [(0.0, "hidden"), (from, "visible"), (to, "hidden")];
            self.animate(
                svg,
                "animate",
                [("attributeName", "visibility"), ("calcMode", "discrete")],
                keys,
            );
            draw(svg);
        });
    }

    fn animate<'v>(
        &self,
        svg: &mut SvgWriter,
        element: &str,
        what: [(&str, &str); 2],
        keys: impl IntoIterator<Item = (f64, &'v str)>,
    ) {
        let key = |(time, value): (f64, _)| (rounded(time / self.period, 1e7).to_string(), value);
        let (times, values): (Vec<String>, Vec<&str>) = keys.into_iter().map(key).unzip();
        let (times, values) = (times.join(";"), values.join(";"));
        let how = [
            ("keyTimes", &times[..]),
            ("values", &values),
            ("dur", &self.duration),
            ("repeatCount", "indefinite"),
        ];
        svg.empty(element, &[&what[..], &how].concat());
    }
}

fn draw_obstacle(svg: &mut SvgWriter, obstacle: &Obstacle) {
    match obstacle.is_wall() {
        true => svg.lines([obstacle.shape().corners().map(position_of)]),
        false => svg.rings(&[("fill", colour::OBSTACLE)], obstacle.rings()),
    }
}

fn pair(position: DVec2) -> String {
    format!("{} {}", rounded(position.x, 1e5), rounded(position.y, 1e5))
}

/// The sentences of the failures, wrapped to a width in pixels.
fn failure_lines(recording: &Recording, width: f64) -> Vec<String> {
    let (letters, mut lines) = ((width / TEXT_SIZE / LETTER_WIDTH) as usize, Vec::<String>::new());
    for note in recording.failures() {
        for (index, word) in note.text.split(' ').enumerate() {
            match lines.last_mut().filter(|line| index > 0 && line.len() + word.len() < letters) {
                Some(line) => line.extend([" ", word]),
                None => lines.push(word.to_owned()),
            }
        }
    }
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES - 1);
        lines.push(format!("… {} failures in all.", recording.failures().count()));
    }
    lines
}
