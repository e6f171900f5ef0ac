//! Stroke expansion: the outline of a line that has a width, as SVG defines it.
//!
//! An outline goes out along one side and back along the other, and through the line's own vertex
//! inside a sharp bend. Filled by the non-zero rule, it is the union of each edge's rectangle with the
//! joins and caps (Nehab 2020).

use std::f64::consts::PI;

use glam::DVec2;

/// No round join or cap has more edges in half a turn.
const MOST_EDGES: f64 = 512.0;

#[derive(Clone, Default)]
pub(in crate::formats) struct Polyline {
    /// One that is closed ends on its first vertex.
    pub(in crate::formats) vertices: Vec<DVec2>,
    /// For each vertex, whether it lies within a curve, where no join shows.
    pub(in crate::formats) is_smooth: Vec<bool>,
    pub(in crate::formats) is_closed: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::formats) enum Cap {
    Butt,
    Round,
    Square,
}

#[derive(Clone, Copy)]
pub(in crate::formats) enum Join {
    /// Past the limit it is cut off there, or else it is a bevel.
    Miter {
        limit: f64,
        is_clipped: bool,
    },
    Round,
    Bevel,
}

pub(in crate::formats) struct Stroke {
    pub(in crate::formats) width: f64,
    pub(in crate::formats) cap: Cap,
    pub(in crate::formats) join: Join,
    /// How far the edges of a round join or cap may stray from it.
    pub(in crate::formats) tolerance: f64,
}

/// Is told of corners as they are made, and may refuse them.
type Count<'a> = &'a mut dyn FnMut(usize) -> Result<(), String>;

impl Polyline {
    pub(in crate::formats) fn push(&mut self, vertex: DVec2, is_smooth: bool) {
        self.vertices.push(vertex);
        self.is_smooth.push(is_smooth);
    }

    /// `pattern` has the lengths of a dash and a gap in turn, and their sum is above 0.
    pub(in crate::formats) fn dashes(
        &self,
        pattern: &[f64],
        offset: f64,
        count: Count,
    ) -> Result<Vec<Self>, String> {
        let (mut nth, mut left) = (0, pattern[0] - offset.rem_euclid(pattern.iter().sum()));
        while left < 0.0 {
            nth += 1;
            left += pattern[nth % pattern.len()];
        }
        let starts_in_a_dash = nth % 2 == 0;
        let (mut dashes, mut dash) = (Vec::new(), Self::default());
        dash.push(self.vertices[0], false);
        for (ends, &is_smooth) in self.vertices.windows(2).zip(&self.is_smooth[1..]) {
            let length = ends[0].distance(ends[1]);
            while left < length {
                count(1)?;
                let cut = ends[0].lerp(ends[1], left / length);
                dash.push(cut, false);
                dashes.extend(Some(std::mem::take(&mut dash)).filter(|_| nth % 2 == 0));
                dash.push(cut, false);
                nth += 1;
                left += pattern[nth % pattern.len()];
            }
            left -= length;
            dash.push(ends[1], is_smooth);
        }
        // On a closed line the last dash runs on into the first.
        let is_joined = self.is_closed && starts_in_a_dash;
        match dashes.first_mut() {
            _ if nth % 2 == 1 => {}
            None => dashes.push(Self { is_closed: is_joined, ..dash }),
            Some(first) if is_joined => {
                first.vertices.splice(..1, dash.vertices);
                first.is_smooth.splice(..1, dash.is_smooth);
            }
            Some(_) => dashes.push(dash),
        }
        Ok(dashes)
    }
}

impl Stroke {
    /// Rings to be filled by the non-zero rule.
    pub(in crate::formats) fn outline(
        &self,
        line: &Polyline,
        count: Count,
    ) -> Result<Vec<Vec<DVec2>>, String> {
        let mut vertices: Vec<_> =
            line.vertices.iter().copied().zip(line.is_smooth.iter().copied()).collect();
        // An edge far shorter than the tolerance has a direction that is only noise.
        let least = self.tolerance.min(self.width) / 100.0;
        vertices.dedup_by(|next, kept| next.0.distance(kept.0) <= least);
        let is_closed = line.is_closed && vertices.len() > 2;
        if is_closed {
            vertices.pop();
        }
        let mut rings = vec![Vec::new()];
        for _ in 0..2 {
            let ring = rings.last_mut().expect("there is one");
            let joins = if is_closed { 0..vertices.len() } else { 1..vertices.len() - 1 };
            for index in joins {
                let (before, at) = (ring.len(), |step| vertices[(index + step) % vertices.len()]);
                let join = if at(0).1 { Join::Round } else { self.join };
                self.add_join(ring, [at(vertices.len() - 1).0, at(0).0, at(1).0], join);
                count(ring.len() - before)?;
            }
            if is_closed {
                rings.push(Vec::new());
            } else {
                let before = ring.len();
                let (end, direction) = match vertices[..] {
                    [.., (from, _), (to, _)] => (to, (to - from).normalize()),
                    _ => (vertices[0].0, if before == 0 { DVec2::X } else { DVec2::NEG_X }),
                };
                self.add_cap(ring, end, direction);
                count(ring.len() - before)?;
            }
            vertices.reverse();
        }
        let is_unseen = vertices.len() == 1 && self.cap == Cap::Butt;
        rings.retain(|ring| !ring.is_empty() && !is_unseen);
        Ok(rings)
    }

    /// On the right of the way from `a` by `b` to `c`.
    fn add_join(&self, ring: &mut Vec<DVec2>, [a, b, c]: [DVec2; 3], join: Join) {
        let radius = self.width / 2.0;
        let [inward, outward] = [(b - a).normalize_or(DVec2::X), (c - b).normalize_or(DVec2::X)];
        let [from, to] = [inward, outward].map(|direction| -direction.perp() * radius);
        let (sine, cosine) = (inward.perp_dot(outward), inward.dot(outward));
        let miter = b + (from + to) / (1.0 + cosine);
        let half_cosine = ((1.0 + cosine) / 2.0).max(0.0).sqrt();
        if sine < 0.0 {
            let reach = radius * (-sine / (1.0 + cosine)).max(-sine);
            match cosine > -1.0 && 2.0 * reach <= a.distance(b).min(b.distance(c)) {
                true => ring.push(miter),
                false => ring.extend([b + from, b, b + to]),
            }
            return;
        }
        match join {
            _ if radius * (1.0 - half_cosine) <= self.tolerance * half_cosine / 4.0 => {
                ring.push(miter)
            }
            Join::Miter { limit, .. } if limit * half_cosine >= 1.0 => ring.push(miter),
            Join::Miter { limit, is_clipped: true } => {
                let reach = radius * (limit - half_cosine) / ((1.0 - cosine) / 2.0).sqrt();
                ring.extend([b + from + inward * reach, b + to - outward * reach]);
            }
            Join::Round => self.add_arc(ring, b, from, sine.abs().atan2(cosine)),
            _ => ring.extend([b + from, b + to]),
        }
    }

    /// From the right side to the left.
    fn add_cap(&self, ring: &mut Vec<DVec2>, end: DVec2, direction: DVec2) {
        let ahead = direction * self.width / 2.0;
        let right = -ahead.perp();
        match self.cap {
            Cap::Butt => ring.extend([end + right, end - right]),
            Cap::Square => ring.extend([end + ahead + right, end + ahead - right]),
            Cap::Round => self.add_arc(ring, end, right, PI),
        }
    }

    fn add_arc(&self, ring: &mut Vec<DVec2>, centre: DVec2, from: DVec2, angle: f64) {
        let step = (16.0 * self.tolerance / self.width).sqrt().clamp(PI / MOST_EDGES, PI / 4.0);
        let edges = (angle / step).ceil().max(1.0);
        let at = |nth| centre + DVec2::from_angle(angle * nth as f64 / edges).rotate(from);
        ring.extend((0..=edges as usize).map(at));
    }
}
