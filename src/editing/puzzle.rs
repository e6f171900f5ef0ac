//! Sets a puzzle up, and keeps its lists in step with the level.

use glam::DVec2;

use super::shapes::{USUAL_TURN_STEPS, extent_of};
use super::{Edited, Item, Refusal, Work, point, require};
use crate::geometry::{Point, Rect, place_of, to_five_decimals};
use crate::level::{
    Answer, Crate, Draft, Kind, Piece, PieceShape, Puzzle, Rules, Sieve, Sofa, Thresholds,
};
use crate::planning::{RobotShape, Shape};

/// What a drawn polygon can become.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Robot,
    Crate,
    /// In a Sieve's tray.
    Piece,
}

impl Draft {
    pub(crate) fn kind(&self) -> Option<Kind> {
        self.puzzle.as_ref().map(Puzzle::kind)
    }

    /// Keeps the puzzle's words, and changes the robots as the kind needs. A new puzzle gets the id.
    pub(crate) fn set_kind(&mut self, kind: Option<Kind>, id: &str) -> Edited {
        if kind == self.kind() {
            return Ok(());
        }
        let old = self.puzzle.take();
        let Some(kind) = kind else { return Ok(()) };
        for robot in &mut self.robots {
            match (kind, &robot.shape) {
                (Kind::Route | Kind::Careful, _) => {
                    (robot.turn_steps, robot.trip.goal_angle) = (None, None);
                }
                (Kind::Piano, _) => _ = robot.turn_steps.get_or_insert(USUAL_TURN_STEPS),
                (Kind::Sofa, &RobotShape::Disc(radius)) => {
                    let square = RobotShape::rectangle(2.0 * radius, 2.0 * radius);
                    robot.shape = square.unwrap_or(RobotShape::Disc(radius));
                }
                _ => {}
            }
        }
        let new = Puzzle::new(self.first_rules(kind)?, Thresholds::UNSET);
        self.puzzle = Some(match old {
            Some(Puzzle { id, brief, hints, withheld, .. }) => {
                Puzzle { id, brief, hints, withheld, ..new }
            }
            None => Puzzle { id: Some(id.to_owned()), ..new },
        });
        Ok(())
    }

    fn first_rules(&self, kind: Kind) -> Result<Rules, Refusal> {
        Ok(match kind {
            Kind::Route => Rules::Route,
            Kind::Careful => Rules::Careful,
            Kind::Piano => Rules::Piano,
            Kind::Clear => Rules::Clear(Vec::new()),
            Kind::Sieve => {
                let stop = (0..self.robots.len()).take(1).collect();
                Rules::Sieve(Sieve::new(vec![Piece::new(PieceShape::Peg(0.25))?; 2], stop, 0.5))
            }
            Kind::Sofa => {
                let [start, goal] = self.first_zones()?;
                Rules::Sofa(Sofa::new(start, goal, 0.25))
            }
        })
    }

    /// Round the first robot's start and goal with room to grow, or else at either end of the room.
    fn first_zones(&self) -> Result<[Rect; 2], Refusal> {
        let (min, max) = (place_of(self.bounds.min()), place_of(self.bounds.max()));
        let zone = |item: Item, share: f64| {
            let around = self.has(item).then(|| self.extent(&[item])).flatten();
            let middle = min + (max - min) * DVec2::new(share, 0.5);
            let (low, high) =
                around.map_or((middle, middle), |it| (place_of(it.min()), place_of(it.max())));
            let zone = Rect::new(point((low - 1.0).floor())?, point((high + 1.0).ceil())?);
            let inside =
                zone.intersection(self.bounds).filter(|it| extent_of(&it.corners()).is_ok());
            Ok::<_, Refusal>(inside.unwrap_or(zone))
        };
        Ok([zone(Item::Robot(0), 0.2)?, zone(Item::Goal(0), 0.8)?])
    }

    /// Sets the reference solution. It gives thresholds to a puzzle that has none yet.
    pub(crate) fn store_solution(&mut self, answer: Answer, proposal: Option<Thresholds>) {
        if let Some(puzzle) = &mut self.puzzle {
            puzzle.solution = Some(answer);
            puzzle.stars = proposal.filter(|_| puzzle.stars.are_unset()).unwrap_or(puzzle.stars);
        }
    }

    pub(crate) fn add_piece(&mut self, shape: PieceShape) -> Edited {
        let Some(Rules::Sieve(sieve)) = self.rules_mut() else {
            return Err(Refusal::Because("Only a Sieve has pieces to place."));
        };
        require(sieve.pieces.len() < Puzzle::PIECES, "A puzzle has at most 32 pieces.")?;
        sieve.pieces.push(Piece::new(shape)?);
        Ok(())
    }

    /// A crate, or a piece of a Sieve. The reference solution goes on naming the same others.
    pub(crate) fn remove_piece(&mut self, index: usize) {
        let Some(puzzle) = &mut self.puzzle else { return };
        match &mut puzzle.rules {
            Rules::Clear(crates) => _ = crates.remove(index),
            Rules::Sieve(sieve) => _ = sieve.pieces.remove(index),
            _ => return,
        }
        if let Some(Answer::Pieces(placed)) = &mut puzzle.solution {
            placed.retain_mut(|placed| close_up(&mut placed.piece, index));
        }
    }

    pub(super) fn remove_robot(&mut self, index: usize) {
        self.robots.remove(index);
        if let Some(Rules::Sieve(sieve)) = self.rules_mut() {
            sieve.stop.retain_mut(|robot| close_up(robot, index));
        }
    }
}

/// Renumbers a place in a list from which another is removed. Says whether it is still there.
fn close_up(place: &mut usize, removed: usize) -> bool {
    let stays = *place != removed;
    *place -= usize::from(*place > removed);
    stays
}

impl Work {
    /// An upright rectangle becomes a box.
    pub(crate) fn add_crate(&mut self, outline: &[Point]) -> Edited {
        let (middle, shape) = piece_of(outline)?;
        self.selection = vec![self.push_crate(Crate::new(Piece::new(shape)?, middle.into()))?];
        Ok(())
    }

    /// Turns the selected polygon into something else of its shape.
    pub(crate) fn recast(&mut self, role: Role) -> Edited {
        let shape = match self.selection[..] {
            [Item::Obstacle(index)] => Some(self.draft.obstacles[index].shape().clone()),
            _ => None,
        };
        let Some(Shape::Polygon(outline)) = shape else {
            return Err(Refusal::Because("Select one polygon with no holes."));
        };
        self.delete()?;
        match role {
            Role::Crate => self.add_crate(&outline),
            Role::Piece => self.draft.add_piece(piece_of(&outline)?.1),
            Role::Robot => {
                let (start, own) = round_its_middle(&outline)?;
                let across = 2.0 * place_of(self.draft.bounds.centre()) - place_of(start);
                self.add_robot(RobotShape::Polygon(own), start, point(across)?)
            }
        }
    }
}

fn round_its_middle(outline: &[Point]) -> Result<(Point, Vec<Point>), Refusal> {
    let middle = extent_of(outline)?.centre();
    let own = outline.iter().map(|&corner| point(place_of(corner) - place_of(middle)));
    Ok((middle, own.collect::<Result<_, _>>()?))
}

fn piece_of(outline: &[Point]) -> Result<(Point, PieceShape), Refusal> {
    let (extent, (middle, own)) = (extent_of(outline)?, round_its_middle(outline)?);
    let is_box = outline.len() == 4 && extent.corners().iter().all(|it| outline.contains(it));
    let size = (place_of(extent.max()) - place_of(extent.min())).map(to_five_decimals);
    Ok((middle, if is_box { PieceShape::Box(size.x, size.y) } else { PieceShape::Polygon(own) }))
}
